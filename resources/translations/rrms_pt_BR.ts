<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>rrms</name>
    <message>
        <source>  and {} more</source>
        <translation>  e mais {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; can be read two ways: type {} or {}</source>
        <translation>&apos;{}&apos; admite duas leituras: digite {} ou {}</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is neither a preset ({}) nor a template starting with $</source>
        <translation>&apos;{}&apos; não é uma máscara predefinida ({}) nem um modelo iniciado por $</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a date and time</source>
        <translation>&apos;{}&apos; não é data e hora</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a device setting. These are: {}.</source>
        <translation>&apos;{}&apos; não é um ajuste do dispositivo. Os ajustes são: {}.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a host name</source>
        <translation>&apos;{}&apos; não é um nome de host</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a housekeeping limit of this site</source>
        <translation>&apos;{}&apos; não é um limite de supervisão deste local</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number</source>
        <translation>&apos;{}&apos; não é um número</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a privileged account. These are: {}.</source>
        <translation>&apos;{}&apos; não é uma conta privilegiada. As privilegiadas são: {}.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a sentence address such as $HEHDT or $--HDT</source>
        <translation>&apos;{}&apos; não é um endereço de sentença como $HEHDT ou $--HDT</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a serial port (COM3, /dev/ttyUSB0), tcp://host:port or udp://host:port</source>
        <translation>&apos;{}&apos; não é uma porta serial (COM3, /dev/ttyUSB0), tcp://host:porta nem udp://host:porta</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a time zone. Write it as UTC, -03:00 or America/Sao_Paulo.</source>
        <translation>&apos;{}&apos; não é um fuso horário. Escreva UTC, -03:00 ou America/Sao_Paulo.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a time. Write it as 2026-03-14T08:00:00Z.</source>
        <translation>&apos;{}&apos; não é uma data e hora. Escreva assim: 2026-03-14T08:00:00Z.</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not one known device. Check the serial number, or say what it is (--kind).</source>
        <translation>&apos;{}&apos; não identifica um único dispositivo conhecido. Confira o número de série ou informe o tipo (--kind).</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not one of L1 to L8, H1 to H8 and T1 to T4</source>
        <translation>&apos;{}&apos; não está entre L1 a L8, H1 a H8 e T1 a T4</translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation>1 hora</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 minuto</translation>
    </message>
    <message>
        <source>1. Plug in, and see every link OK</source>
        <translation>1. Conecte e confira os enlaces</translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation>10 minutos</translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation>2 minutos</translation>
    </message>
    <message>
        <source>2. Measure, with the ROV clear of the riser</source>
        <translation>2. Meça, com o ROV afastado do riser</translation>
    </message>
    <message>
        <source>3-hour most probable maximum</source>
        <translation>Máximo mais provável em 3 h</translation>
    </message>
    <message>
        <source>3. Store β, as a privileged user</source>
        <translation>3. Grave β, como usuário privilegiado</translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation>30 minutos</translation>
    </message>
    <message>
        <source>4. Mend the open items, then keep the report</source>
        <translation>4. Resolva as pendências e salve o relatório</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 minutos</translation>
    </message>
    <message>
        <source>6 hours</source>
        <translation>6 horas</translation>
    </message>
    <message>
        <source>8 characters or more</source>
        <translation>8 caracteres ou mais</translation>
    </message>
    <message>
        <source>A TID or an RDCT belongs to the riser that it was last set for, and an interrogator to the riser whose SDU holds it. RRMS asks before it stores their readings for another.</source>
        <translation>Um TID ou uma RDCT pertence ao riser para o qual foi configurado por último, e um interrogador, ao riser em cuja SDU está. O RRMS pergunta antes de gravar suas leituras em outro.</translation>
    </message>
    <message>
        <source>A a count</source>
        <translation>A/cont.</translation>
    </message>
    <message>
        <source>A backup holds everything, accounts included, and is taken while acquisition goes on. Keep it on another disk, with its .sha256 file.</source>
        <translation>A cópia de segurança contém tudo, inclusive as contas, e é feita sem parar a aquisição. Guarde-a em outro disco, com o arquivo .sha256.</translation>
    </message>
    <message>
        <source>A comment may have {} characters at most.</source>
        <translation>Um comentário pode ter no máximo {} caracteres.</translation>
    </message>
    <message>
        <source>A commissioning run takes from {} s to {} h of data.</source>
        <translation>O comissionamento usa de {} s a {} h de dados.</translation>
    </message>
    <message>
        <source>A curve needs m from 1 to 20, log a from 5 to 50 (stress in MPa) and k from 0 to 1.</source>
        <translation>A curva precisa de m entre 1 e 20, log a entre 5 e 50 (tensão em MPa) e k entre 0 e 1.</translation>
    </message>
    <message>
        <source>A gauge is frozen after</source>
        <translation>Sensor congelado após</translation>
    </message>
    <message>
        <source>A gauge is outvoted beyond</source>
        <translation>Extensômetro discrepante acima de</translation>
    </message>
    <message>
        <source>A password needs at least {} characters.</source>
        <translation>A senha precisa de pelo menos {} caracteres.</translation>
    </message>
    <message>
        <source>A privileged user adds one under Setup, or loads a site file there.</source>
        <translation>Um usuário privilegiado adiciona um riser em Configuração, ou carrega ali um arquivo do local.</translation>
    </message>
    <message>
        <source>A privileged user can reset any password, under Accounts. Failing that, use the recovery code from the first start.</source>
        <translation>Um usuário privilegiado pode redefinir qualquer senha, em Contas. Na falta dele, use o código de recuperação do primeiro acesso.</translation>
    </message>
    <message>
        <source>A privileged user switches limits here, and sets their thresholds under Setup.</source>
        <translation>Um usuário privilegiado habilita limites aqui e define os valores em Configuração.</translation>
    </message>
    <message>
        <source>A reg.</source>
        <translation>Reg. A</translation>
    </message>
    <message>
        <source>A result is never replaced where history holds the readings that it follows from.</source>
        <translation>Um resultado nunca é substituído onde o histórico guarda as leituras de que ele decorre.</translation>
    </message>
    <message>
        <source>A riser keeps its number, since its history is stored under it.</source>
        <translation>O riser mantém o seu número, pois o histórico é guardado por ele.</translation>
    </message>
    <message>
        <source>A riser with a standard SDU needs this tab, the IMU and the gyro. One with a full SDU also needs its strain gauges and their calibration.</source>
        <translation>Um riser com SDU padrão precisa desta aba, da IMU e do giroscópio. Com SDU completa, precisa também dos extensômetros e da calibração.</translation>
    </message>
    <message>
        <source>A second slope needs both m2, from m to 30, and its knee, from 1e3 to 1e12 cycles.</source>
        <translation>A segunda inclinação precisa de m2, entre m e 30, e do joelho, entre 1e3 e 1e12 ciclos.</translation>
    </message>
    <message>
        <source>A shift of 0 s would move nothing.</source>
        <translation>Um deslocamento de 0 s não moveria nada.</translation>
    </message>
    <message>
        <source>A site configuration came with this installation ({}). Load it?</source>
        <translation>Esta instalação veio com uma configuração do local ({}). Carregar?</translation>
    </message>
    <message>
        <source>A strain is impossible beyond</source>
        <translation>Deformação impossível acima de</translation>
    </message>
    <message>
        <source>A thermometer is outvoted beyond</source>
        <translation>Termômetro discrepante acima de</translation>
    </message>
    <message>
        <source>A user name needs 1 to 40 printable characters.</source>
        <translation>O nome de usuário precisa de 1 a 40 caracteres imprimíveis.</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation>Contas</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Reconhecer</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Reconhecer todos</translation>
    </message>
    <message>
        <source>Acknowledge selected</source>
        <translation>Reconhecer selecionados</translation>
    </message>
    <message>
        <source>Acknowledged by</source>
        <translation>Reconhecido por</translation>
    </message>
    <message>
        <source>Acquisition is using {}. The System screen shows how it answers.</source>
        <translation>A aquisição está usando {}. A tela Sistema mostra as respostas.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Ação</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Ativos</translation>
    </message>
    <message>
        <source>Add a riser</source>
        <translation>Adicionar riser</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Adicionar linha</translation>
    </message>
    <message>
        <source>Add each row&apos;s source, clock, calibration and reasons for gaps</source>
        <translation>Incluir origem, relógio, calibração e motivo das lacunas de cada linha</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Adicionar…</translation>
    </message>
    <message>
        <source>Alive: {}</source>
        <translation>Ativo: {}</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todas</translation>
    </message>
    <message>
        <source>All history</source>
        <translation>Todo o histórico</translation>
    </message>
    <message>
        <source>Always required</source>
        <translation>Sempre exigido</translation>
    </message>
    <message>
        <source>Amplitudes are about the mean, from Welch&apos;s spectrum over unbroken stretches of {} s or more.</source>
        <translation>As amplitudes são em torno da média, pelo espectro de Welch em trechos contínuos de {} s ou mais.</translation>
    </message>
    <message>
        <source>An .xls file can hold {} rows of these tags at most. Choose less, or .csv or .xlsx.</source>
        <translation>Um arquivo .xls comporta no máximo {} linhas destas variáveis. Escolha menos, ou use .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>An exclusion needs both its start and its end.</source>
        <translation>Um expurgo precisa de início e de fim.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Análise</translation>
    </message>
    <message>
        <source>And only beyond</source>
        <translation>E somente acima de</translation>
    </message>
    <message>
        <source>Angle from pair 1, deg</source>
        <translation>Ângulo a partir do par 1, graus</translation>
    </message>
    <message>
        <source>Angle, deg</source>
        <translation>Ângulo, graus</translation>
    </message>
    <message>
        <source>Angles and loads</source>
        <translation>Ângulos e cargas</translation>
    </message>
    <message>
        <source>Another import, undo, reprocessing or restore is running in this data folder. Wait for it.</source>
        <translation>Outra importação, reversão, reprocessamento ou restauração está em curso nesta pasta de dados. Aguarde.</translation>
    </message>
    <message>
        <source>Any riser</source>
        <translation>Qualquer riser</translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation>Qualquer severidade</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Arriving, unreadable: {}.</source>
        <translation>Chegando, ilegível: {}.</translation>
    </message>
    <message>
        <source>Arriving: {}.</source>
        <translation>Chegando: {}.</translation>
    </message>
    <message>
        <source>As installed</source>
        <translation>Como instalado</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Conforme o arquivo</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Atribuir</translation>
    </message>
    <message>
        <source>At the cursor</source>
        <translation>No cursor</translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation>Trilha de auditoria</translation>
    </message>
    <message>
        <source>Average the last</source>
        <translation>Média dos últimos</translation>
    </message>
    <message>
        <source>Axial stress</source>
        <translation>Tensão axial</translation>
    </message>
    <message>
        <source>Axial tension</source>
        <translation>Tração axial</translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation>Azimute</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Fazer cópia…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Cópia de segurança</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Bateria</translation>
    </message>
    <message>
        <source>Belongs to</source>
        <translation>Pertence a</translation>
    </message>
    <message>
        <source>Bending direction</source>
        <translation>Direção da flexão</translation>
    </message>
    <message>
        <source>Bending moment</source>
        <translation>Momento fletor</translation>
    </message>
    <message>
        <source>Bending stress</source>
        <translation>Tensão de flexão</translation>
    </message>
    <message>
        <source>Beyond the design point, m</source>
        <translation>Além do ponto de projeto, m</translation>
    </message>
    <message>
        <source>Branches agree within</source>
        <translation>Tolerância entre ramos</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brilho</translation>
    </message>
    <message>
        <source>Buoyant length</source>
        <translation>Trecho com flutuadores</translation>
    </message>
    <message>
        <source>Buoyant section&apos;s weight</source>
        <translation>Peso com flutuadores</translation>
    </message>
    <message>
        <source>Bytes arrive, but no sentence. Check the speed and the framing.</source>
        <translation>Chegam bytes, mas nenhuma sentença. Verifique a velocidade e o formato.</translation>
    </message>
    <message>
        <source>COM3, tcp://host:port or udp://…</source>
        <translation>COM3, tcp://host:porta ou udp://…</translation>
    </message>
    <message>
        <source>CSV</source>
        <translation>CSV</translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation>Arquivos CSV</translation>
    </message>
    <message>
        <source>CSV for Brazilian Excel (semicolons, decimal commas)</source>
        <translation>CSV para o Excel brasileiro (ponto e vírgula, vírgula decimal)</translation>
    </message>
    <message>
        <source>Calibrations</source>
        <translation>Calibrações</translation>
    </message>
    <message>
        <source>Campaign file</source>
        <translation>Arquivo de campanha</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>Cannot open {}: {}.</source>
        <translation>Não é possível abrir {}: {}.</translation>
    </message>
    <message>
        <source>Cannot read {}: {}.</source>
        <translation>Não é possível ler {}: {}.</translation>
    </message>
    <message>
        <source>Cannot use {} as the data folder: {}.</source>
        <translation>Não é possível usar {} como pasta de dados: {}.</translation>
    </message>
    <message>
        <source>Cannot write {}: it is a folder.</source>
        <translation>Não é possível gravar {}: é uma pasta.</translation>
    </message>
    <message>
        <source>Cannot write {}: it is read-only, or open in a program such as Excel.</source>
        <translation>Não é possível gravar {}: é somente leitura, ou está aberto em um programa como o Excel.</translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .csv or .xlsx.</source>
        <translation>Não é possível gravar {}: use a extensão .csv ou .xlsx.</translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .pdf or .xlsx.</source>
        <translation>Não é possível gravar {}: use a extensão .pdf ou .xlsx.</translation>
    </message>
    <message>
        <source>Cannot write {}: that would replace a database, a backup or a part of one. Choose another name.</source>
        <translation>Não é possível gravar {}: isso substituiria um banco de dados, um backup ou parte deles. Escolha outro nome.</translation>
    </message>
    <message>
        <source>Cannot write {}: the folder {} does not exist.</source>
        <translation>Não é possível gravar {}: a pasta {} não existe.</translation>
    </message>
    <message>
        <source>Cannot write {}: {}.</source>
        <translation>Não é possível gravar {}: {}.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidade</translation>
    </message>
    <message>
        <source>Catenary</source>
        <translation>Catenária</translation>
    </message>
    <message>
        <source>Catenary calculator</source>
        <translation>Calculadora de catenária</translation>
    </message>
    <message>
        <source>Cells are separated by {}.</source>
        <translation>As células são separadas por {}.</translation>
    </message>
    <message>
        <source>Change my password…</source>
        <translation>Alterar minha senha…</translation>
    </message>
    <message>
        <source>Change role</source>
        <translation>Alterar perfil</translation>
    </message>
    <message>
        <source>Change the language anyway</source>
        <translation>Mudar o idioma mesmo assim</translation>
    </message>
    <message>
        <source>Change user</source>
        <translation>Trocar de usuário</translation>
    </message>
    <message>
        <source>Channels of branches A; B</source>
        <translation>Canais dos ramos A; B</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Verificação</translation>
    </message>
    <message>
        <source>Check all data</source>
        <translation>Verificar os dados</translation>
    </message>
    <message>
        <source>Check idle branches every</source>
        <translation>Verificar ramos ociosos a cada</translation>
    </message>
    <message>
        <source>Check the RDCT&apos;s supply and the jumper.</source>
        <translation>Verifique a fonte da RDCT e o jumper.</translation>
    </message>
    <message>
        <source>Check the cable, the RDCT and the unit&apos;s power.</source>
        <translation>Verifique o cabo, a RDCT e a alimentação da unidade.</translation>
    </message>
    <message>
        <source>Check the fluid&apos;s temperature and the other three sensors.</source>
        <translation>Verifique a temperatura do fluido e os outros três sensores.</translation>
    </message>
    <message>
        <source>Check the line&apos;s pressure.</source>
        <translation>Verifique a pressão da linha.</translation>
    </message>
    <message>
        <source>Check the sensor against its neighbours and its trend.</source>
        <translation>Compare o sensor com os vizinhos e com a sua tendência.</translation>
    </message>
    <message>
        <source>Check the top angle and the flexible joint.</source>
        <translation>Verifique o ângulo de topo e a junta flexível.</translation>
    </message>
    <message>
        <source>Check the vessel&apos;s offset and heading, and the hang-off.</source>
        <translation>Verifique o passeio e o aproamento da unidade, e o suporte do riser.</translation>
    </message>
    <message>
        <source>Check the vessel&apos;s offset, the sea state, the riser&apos;s contents and its buoyancy.</source>
        <translation>Verifique o passeio da unidade, o estado do mar, o conteúdo do riser e a sua flutuação.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Verificando</translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation>Checksum</translation>
    </message>
    <message>
        <source>Choose a device in the list first.</source>
        <translation>Escolha antes um dispositivo na lista.</translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation>Escolha uma</translation>
    </message>
    <message>
        <source>Another RRMS is already acquiring into {}. Stop its online mode first.</source>
        <translation>Outro RRMS já está adquirindo em {}. Pare antes o modo online dele.</translation>
    </message>
    <message>
        <source>Check the choices, then press Compute.</source>
        <translation>Confira as opções e pressione Calcular.</translation>
    </message>
    <message>
        <source>Choose files…</source>
        <translation>Escolher arquivos…</translation>
    </message>
    <message>
        <source>Choose the device&apos;s port first.</source>
        <translation>Escolha primeiro a porta do dispositivo.</translation>
    </message>
    <message>
        <source>Circular buffer</source>
        <translation>Buffer circular</translation>
    </message>
    <message>
        <source>Click a value to add or remove it. Times are UTC.</source>
        <translation>Clique em um valor para incluí-lo ou retirá-lo. Horários em UTC.</translation>
    </message>
    <message>
        <source>Clock error: {:+.2f} s.</source>
        <translation>Erro do relógio: {:+.2f} s.</translation>
    </message>
    <message>
        <source>Clock: not checked, since there is no GPS time.</source>
        <translation>Relógio: não verificado, pois não há hora do GPS.</translation>
    </message>
    <message>
        <source>Close RRMS</source>
        <translation>Fechar o RRMS</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Coluna</translation>
    </message>
    <message>
        <source>Column in the file</source>
        <translation>Coluna no arquivo</translation>
    </message>
    <message>
        <source>Columns not used: {}.</source>
        <translation>Colunas não usadas: {}.</translation>
    </message>
    <message>
        <source>Combined angular motion, deg</source>
        <translation>Movimento angular combinado, graus</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Vírgula</translation>
    </message>
    <message>
        <source>Command to move</source>
        <translation>Comando de mover</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Comentário</translation>
    </message>
    <message>
        <source>Comment, kept with the acknowledgment</source>
        <translation>Comentário, guardado com o reconhecimento</translation>
    </message>
    <message>
        <source>Commission</source>
        <translation>Comissionar</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>Comissionamento</translation>
    </message>
    <message>
        <source>Common accounts view, acquire, import, export and acknowledge. Privileged ones also change the configuration and the accounts.</source>
        <translation>Contas comuns visualizam, adquirem, importam, exportam e reconhecem. As privilegiadas também alteram a configuração e as contas.</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>Calcular</translation>
    </message>
    <message>
        <source>Computing</source>
        <translation>Calculando</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Condição</translation>
    </message>
    <message>
        <source>Conditions follow each case&apos;s letter, by Table 1 of {}.</source>
        <translation>A condição segue a letra de cada caso, pela Tabela 1 de {}.</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Configuração</translation>
    </message>
    <message>
        <source>Conflicts: {} values differ from those in history, which were kept.</source>
        <translation>Conflitos: {} valores diferem dos do histórico, que foram mantidos.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Connect a TID or an RDCT</source>
        <translation>Conecte um TID ou uma RDCT</translation>
    </message>
    <message>
        <source>Connected: {} sentences arrived.</source>
        <translation>Conectado: chegaram {} sentenças.</translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copying</source>
        <translation>Copiando</translation>
    </message>
    <message>
        <source>Correct history</source>
        <translation>Corrigir o histórico</translation>
    </message>
    <message>
        <source>Count it again</source>
        <translation>Reincluir</translation>
    </message>
    <message>
        <source>Count it again…</source>
        <translation>Reincluir…</translation>
    </message>
    <message>
        <source>Create account</source>
        <translation>Criar conta</translation>
    </message>
    <message>
        <source>Create the first privileged account. There is no default password.</source>
        <translation>Crie a primeira conta privilegiada. Não existe senha padrão.</translation>
    </message>
    <message>
        <source>Current password</source>
        <translation>Senha atual</translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation>Ciclos</translation>
    </message>
    <message>
        <source>DC monitors on Modbus RTU. Several may share one bus, each with its own address.</source>
        <translation>Monitores CC em Modbus RTU. Vários podem dividir um barramento, cada um com o seu endereço.</translation>
    </message>
    <message>
        <source>Damage</source>
        <translation>Dano</translation>
    </message>
    <message>
        <source>Damage accumulating</source>
        <translation>Dano acumulado</translation>
    </message>
    <message>
        <source>Damage at the worst point</source>
        <translation>Dano no pior ponto</translation>
    </message>
    <message>
        <source>Damage by angle</source>
        <translation>Dano por ângulo</translation>
    </message>
    <message>
        <source>Damage, from E × strain</source>
        <translation>Dano, por E × deformação</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Dados</translation>
    </message>
    <message>
        <source>Data coverage</source>
        <translation>Cobertura dos dados</translation>
    </message>
    <message>
        <source>Data folder: {}</source>
        <translation>Pasta de dados: {}</translation>
    </message>
    <message>
        <source>Data quality</source>
        <translation>Qualidade dos dados</translation>
    </message>
    <message>
        <source>Data: {}</source>
        <translation>Dados: {}</translation>
    </message>
    <message>
        <source>Date the last change</source>
        <translation>Datar a última alteração</translation>
    </message>
    <message>
        <source>Date the last change…</source>
        <translation>Datar a última alteração…</translation>
    </message>
    <message>
        <source>Dated by</source>
        <translation>Datada por</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datas</translation>
    </message>
    <message>
        <source>Dates were read {}.</source>
        <translation>As datas foram lidas com {}.</translation>
    </message>
    <message>
        <source>Day / night</source>
        <translation>Dia / noite</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Dia primeiro</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Demo account: demo, password {}</source>
        <translation>Conta de demonstração: demo, senha {}</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Projeto</translation>
    </message>
    <message>
        <source>Design envelope</source>
        <translation>Envoltória de projeto</translation>
    </message>
    <message>
        <source>Design factor</source>
        <translation>Fator de projeto</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Difference, %: the error in all weights that would explain it</source>
        <translation>Diferença, %: o erro em todos os pesos que a explicaria</translation>
    </message>
    <message>
        <source>Disable</source>
        <translation>Desabilitar</translation>
    </message>
    <message>
        <source>Disable or enable</source>
        <translation>Desabilitar ou habilitar</translation>
    </message>
    <message>
        <source>Disabled pairs</source>
        <translation>Pares desabilitados</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Descartar alterações</translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation>Descartá-las</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Desconectar</translation>
    </message>
    <message>
        <source>Disk</source>
        <translation>Disco</translation>
    </message>
    <message>
        <source>Disk is low below</source>
        <translation>Pouco espaço abaixo de</translation>
    </message>
    <message>
        <source>Distance from the hang-off, m</source>
        <translation>Distância do suporte, m</translation>
    </message>
    <message>
        <source>Download and import</source>
        <translation>Baixar e importar</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Baixando</translation>
    </message>
    <message>
        <source>Drag across a plot to set an interval aside. Analyses skip it; plots and exports keep it. Double-click a row to see it.</source>
        <translation>Arraste sobre um gráfico para expurgar um intervalo. As análises o ignoram; gráficos e exportações o mantêm. Clique duas vezes em uma linha para vê-lo.</translation>
    </message>
    <message>
        <source>Drag to pan and scroll to zoom. Times are UTC.</source>
        <translation>Arraste para mover e role para ampliar. Horários em UTC.</translation>
    </message>
    <message>
        <source>Drop files here</source>
        <translation>Solte os arquivos aqui</translation>
    </message>
    <message>
        <source>Dropped, and why</source>
        <translation>Descartes e motivos</translation>
    </message>
    <message>
        <source>Each reading is judged by its neighbours at the same instant, and is stored as it came. A change here applies to new data; reprocess to apply it to history.</source>
        <translation>Cada leitura é comparada às vizinhas no mesmo instante e gravada como chegou. Uma alteração aqui vale para dados novos; reprocesse para aplicá-la ao histórico.</translation>
    </message>
    <message>
        <source>Each sample is computed with the one in force at its own time.</source>
        <translation>Cada amostra é calculada com a calibração vigente na sua data.</translation>
    </message>
    <message>
        <source>Effective tension</source>
        <translation>Tração efetiva</translation>
    </message>
    <message>
        <source>Enable</source>
        <translation>Habilitar</translation>
    </message>
    <message>
        <source>Enable and disable</source>
        <translation>Habilitar e desabilitar</translation>
    </message>
    <message>
        <source>Endpoint</source>
        <translation>Endereço</translation>
    </message>
    <message>
        <source>Enter the interrogator&apos;s IP address and port first.</source>
        <translation>Informe antes o endereço IP e a porta do interrogador.</translation>
    </message>
    <message>
        <source>Enter the loop&apos;s channels first.</source>
        <translation>Informe antes os canais do laço.</translation>
    </message>
    <message>
        <source>Enter the temperature, and numbers only.</source>
        <translation>Informe a temperatura, e somente números.</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Ambiente</translation>
    </message>
    <message>
        <source>Episodes</source>
        <translation>Ocorrências</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Apagar</translation>
    </message>
    <message>
        <source>Erase the device&apos;s memory? Its dump stays in the data folder.</source>
        <translation>Apagar a memória do dispositivo? A cópia baixada fica na pasta de dados.</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Apagar…</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erro</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Evento</translation>
    </message>
    <message>
        <source>Every active limit is acknowledged.</source>
        <translation>Todos os limites ativos estão reconhecidos.</translation>
    </message>
    <message>
        <source>Every grating is still read</source>
        <translation>Todas as redes continuam sendo lidas</translation>
    </message>
    <message>
        <source>Every reading, at its own rate</source>
        <translation>Todas as leituras, na taxa original</translation>
    </message>
    <message>
        <source>Every second</source>
        <translation>Cada segundo</translation>
    </message>
    <message>
        <source>Every stored hour matches its checksums.</source>
        <translation>Todas as horas gravadas conferem com seus checksums.</translation>
    </message>
    <message>
        <source>Every version is kept, and each sample names the one that made it. The audit trail, under Accounts, lists each change.</source>
        <translation>Todas as versões são guardadas, e cada amostra indica a que a gerou. A trilha de auditoria, em Contas, lista cada alteração.</translation>
    </message>
    <message>
        <source>Excel 2003 workbook (.xls)</source>
        <translation>Pasta de trabalho do Excel 2003 (.xls)</translation>
    </message>
    <message>
        <source>Excel 2003 workbooks</source>
        <translation>Pastas de trabalho do Excel 2003</translation>
    </message>
    <message>
        <source>Excel workbook (.xlsx)</source>
        <translation>Pasta de trabalho do Excel (.xlsx)</translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation>Pastas de trabalho do Excel</translation>
    </message>
    <message>
        <source>Exclude an interval</source>
        <translation>Expurgar um intervalo</translation>
    </message>
    <message>
        <source>Excluded from, UTC</source>
        <translation>Expurgado de, UTC</translation>
    </message>
    <message>
        <source>Excluded intervals keep their times. Check them.</source>
        <translation>Os intervalos expurgados mantêm seus horários. Confira-os.</translation>
    </message>
    <message>
        <source>Excluded: {}</source>
        <translation>Expurgado: {}</translation>
    </message>
    <message>
        <source>Exclusions</source>
        <translation>Expurgos</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export data…</source>
        <translation>Exportar dados…</translation>
    </message>
    <message>
        <source>Export displaced samples one riser at a time.</source>
        <translation>Exporte as amostras deslocadas de um riser por vez.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportando</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Extreme</source>
        <translation>Extremo</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FALHA</translation>
    </message>
    <message>
        <source>FAILED, with {} open item(s)</source>
        <translation>REPROVADO, com {} pendência(s)</translation>
    </message>
    <message>
        <source>FBG strain gauges (full SDU)</source>
        <translation>Extensômetros FBG (SDU completa)</translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation>Fadiga</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Arquivo</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Arquivos</translation>
    </message>
    <message>
        <source>Fill in from the riser</source>
        <translation>Preencher pelo riser</translation>
    </message>
    <message>
        <source>First start</source>
        <translation>Primeiro acesso</translation>
    </message>
    <message>
        <source>Follow the steps on the left. The checks and their plots appear here.</source>
        <translation>Siga os passos à esquerda. As verificações e os gráficos aparecem aqui.</translation>
    </message>
    <message>
        <source>Forgotten password</source>
        <translation>Esqueci a senha</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Encontrado</translation>
    </message>
    <message>
        <source>Framing</source>
        <translation>Formato</translation>
    </message>
    <message>
        <source>Free disk space: {:.1f} GB. Samples waiting to be written: {}.</source>
        <translation>Espaço livre em disco: {:.1f} GB. Amostras aguardando gravação: {}.</translation>
    </message>
    <message>
        <source>Frequency, Hz</source>
        <translation>Frequência, Hz</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>From the first time up to, but not including, the second. A text file beside the export names the riser, the units and the calibration.</source>
        <translation>Do primeiro horário até o segundo, sem incluí-lo. Um arquivo de texto ao lado informa o riser, as unidades e a calibração.</translation>
    </message>
    <message>
        <source>From … to</source>
        <translation>De … até</translation>
    </message>
    <message>
        <source>From, UTC</source>
        <translation>De, UTC</translation>
    </message>
    <message>
        <source>Frozen after</source>
        <translation>Congelado após</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Função</translation>
    </message>
    <message>
        <source>GPS and OPC UA</source>
        <translation>GPS e OPC UA</translation>
    </message>
    <message>
        <source>GPS lost, held</source>
        <translation>GPS perdido, hora mantida</translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation>Hora do GPS</translation>
    </message>
    <message>
        <source>Gaps break the data into {} stretches, of {:.0f} s on average. Cycles across them are lost, so the true life may be much shorter.</source>
        <translation>As lacunas dividem os dados em {} trechos, de {:.0f} s em média. Os ciclos que as atravessam se perdem, e a vida real pode ser muito menor.</translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Gauge factor</source>
        <translation>Fator k</translation>
    </message>
    <message>
        <source>Gauge {} shows no cycles while others do. If it is stuck, disable its pair and reprocess.</source>
        <translation>O sensor {} não mostra ciclos, e os outros mostram. Se estiver travado, desabilite o par e reprocesse.</translation>
    </message>
    <message>
        <source>Gauges below the hang-off</source>
        <translation>Sensores abaixo do suporte</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Geral</translation>
    </message>
    <message>
        <source>Give the reason, in at most {} characters. Reports will list it.</source>
        <translation>Informe o motivo, em até {} caracteres. Ele constará dos relatórios.</translation>
    </message>
    <message>
        <source>Grating</source>
        <translation>Rede</translation>
    </message>
    <message>
        <source>Gyro</source>
        <translation>Giroscópio</translation>
    </message>
    <message>
        <source>Gyro heading</source>
        <translation>Rumo do giroscópio</translation>
    </message>
    <message>
        <source>Gyro mask</source>
        <translation>Máscara do giroscópio</translation>
    </message>
    <message>
        <source>Gyro speed</source>
        <translation>Velocidade do giroscópio</translation>
    </message>
    <message>
        <source>Hang-off height</source>
        <translation>Altura do suporte</translation>
    </message>
    <message>
        <source>Height, m</source>
        <translation>Altura, m</translation>
    </message>
    <message>
        <source>Help (F1)</source>
        <translation>Ajuda (F1)</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Histórico</translation>
    </message>
    <message>
        <source>History already holds other values between {} and {} UTC, where these would go. Nothing was moved.</source>
        <translation>O histórico já tem outros valores entre {} e {} UTC, para onde estes iriam. Nada foi movido.</translation>
    </message>
    <message>
        <source>History already holds {}, so a clock was set back. Each second keeps the sample with the better clock; &apos;rrms export --displaced&apos; gives the others.</source>
        <translation>O histórico já contém {}, logo um relógio foi atrasado. Cada segundo fica com a amostra do melhor relógio; &apos;rrms export --displaced&apos; fornece as outras.</translation>
    </message>
    <message>
        <source>History is empty. Start online mode, or import data.</source>
        <translation>O histórico está vazio. Inicie o modo online ou importe dados.</translation>
    </message>
    <message>
        <source>History is full: samples before {} UTC make room for these.</source>
        <translation>O histórico está cheio: as amostras anteriores a {} UTC cedem lugar a estas.</translation>
    </message>
    <message>
        <source>History is unchanged.</source>
        <translation>O histórico não mudou.</translation>
    </message>
    <message>
        <source>Hoop strain {}</source>
        <translation>Deformação circunferencial {}</translation>
    </message>
    <message>
        <source>Hoop stress</source>
        <translation>Tensão circunferencial</translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation>Histerese</translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation>Já anotei</translation>
    </message>
    <message>
        <source>IMU and gyro</source>
        <translation>IMU e giroscópio</translation>
    </message>
    <message>
        <source>IMU mask</source>
        <translation>Máscara da IMU</translation>
    </message>
    <message>
        <source>IMU pitch</source>
        <translation>Pitch da IMU</translation>
    </message>
    <message>
        <source>IMU roll</source>
        <translation>Roll da IMU</translation>
    </message>
    <message>
        <source>IMU speed</source>
        <translation>Velocidade da IMU</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Endereço IP</translation>
    </message>
    <message>
        <source>If the other gauges moved</source>
        <translation>Se os outros extensômetros variaram</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
    <message>
        <source>Import into {} all the same?</source>
        <translation>Importar em {} mesmo assim?</translation>
    </message>
    <message>
        <source>Import other files</source>
        <translation>Importar outros arquivos</translation>
    </message>
    <message>
        <source>Import the design report&apos;s riser-top results, from CSV or Excel.</source>
        <translation>Importe os resultados de topo do relatório de projeto, de CSV ou Excel.</translation>
    </message>
    <message>
        <source>Import {} has since changed the same seconds. Undo that one first.</source>
        <translation>A importação {} alterou depois os mesmos segundos. Desfaça-a primeiro.</translation>
    </message>
    <message>
        <source>Import {} was undone by {}.</source>
        <translation>A importação {} foi desfeita por {}.</translation>
    </message>
    <message>
        <source>Importing</source>
        <translation>Importando</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>In force from</source>
        <translation>Vigente desde</translation>
    </message>
    <message>
        <source>In the file, the calibration of riser {} changes at {}, and here it does not. Date that change here before you reprocess.</source>
        <translation>No arquivo, a calibração do riser {} muda em {}, e aqui não. Date essa alteração aqui antes de reprocessar.</translation>
    </message>
    <message>
        <source>Integrity report</source>
        <translation>Relatório de integridade</translation>
    </message>
    <message>
        <source>Internal error: {}.</source>
        <translation>Erro interno: {}.</translation>
    </message>
    <message>
        <source>Internal pressure</source>
        <translation>Pressão interna</translation>
    </message>
    <message>
        <source>Interrogator</source>
        <translation>Interrogador</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>Interval, UTC</source>
        <translation>Intervalo, UTC</translation>
    </message>
    <message>
        <source>Into</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>It answers, from position {}.</source>
        <translation>Responde, na posição {}.</translation>
    </message>
    <message>
        <source>It answers. Peaks on channels 1 to 4: {}.</source>
        <translation>Responde. Picos nos canais 1 a 4: {}.</translation>
    </message>
    <message>
        <source>It answers: {:.2f} V, {:.2f} A.</source>
        <translation>Responde: {:.2f} V, {:.2f} A.</translation>
    </message>
    <message>
        <source>It assumes the platform at its nominal position, and the riser&apos;s weights as designed.</source>
        <translation>Supõe a plataforma na posição nominal e os pesos do riser conforme o projeto.</translation>
    </message>
    <message>
        <source>It carries the selected risers and dates, with their configuration and limit log, from the vessel to the office.</source>
        <translation>Leva os risers e as datas selecionados, com a configuração e o registro de limites, da embarcação para o escritório.</translation>
    </message>
    <message>
        <source>It has data from {} to {} UTC.</source>
        <translation>Há dados de {} a {} UTC.</translation>
    </message>
    <message>
        <source>It is marked as not plugged in; tick that on the Riser screen when the RDCT is.</source>
        <translation>Ele está marcado como não conectado; marque na tela Riser quando a RDCT estiver nele.</translation>
    </message>
    <message>
        <source>It is not set for any configured riser. Write a riser&apos;s settings to it.</source>
        <translation>Não está ajustado para nenhum riser configurado. Grave nele os ajustes de um riser.</translation>
    </message>
    <message>
        <source>It is still charging. Stop the charge, and cap the connector.</source>
        <translation>Ainda está carregando. Pare a carga e tampe o conector.</translation>
    </message>
    <message>
        <source>Its answer</source>
        <translation>Resposta</translation>
    </message>
    <message>
        <source>Its clock is off by {:+.1f} s. Set it.</source>
        <translation>O relógio tem erro de {:+.1f} s. Acerte-o.</translation>
    </message>
    <message>
        <source>Its memory has no room for a whole dive. Download and erase it.</source>
        <translation>A memória não comporta um mergulho inteiro. Baixe e apague.</translation>
    </message>
    <message>
        <source>Its memory holds another riser&apos;s data. Download and erase it.</source>
        <translation>A memória contém dados de outro riser. Baixe e apague.</translation>
    </message>
    <message>
        <source>Its memory holds data, whose drift could no longer be corrected. Download and erase it first.</source>
        <translation>A memória contém dados cuja deriva não poderia mais ser corrigida. Baixe e apague antes.</translation>
    </message>
    <message>
        <source>Its settings differ from those of {}: {}.</source>
        <translation>Os ajustes diferem dos de {}: {}.</translation>
    </message>
    <message>
        <source>Its stored results from then on stay as they are until you reprocess them.</source>
        <translation>Os resultados já gravados a partir dessa data ficam como estão até serem reprocessados.</translation>
    </message>
    <message>
        <source>Its unit, if not stated</source>
        <translation>Unidade, se omitida</translation>
    </message>
    <message>
        <source>Keep these column names</source>
        <translation>Lembrar estes nomes de coluna</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Joelho</translation>
    </message>
    <message>
        <source>Known devices</source>
        <translation>Dispositivos conhecidos</translation>
    </message>
    <message>
        <source>Known devices…</source>
        <translation>Dispositivos conhecidos…</translation>
    </message>
    <message>
        <source>L and H come from normal operation, LL and HH from the other cases. They replace these variables&apos; present limits.</source>
        <translation>L e H vêm da operação normal; LL e HH, dos outros casos. Eles substituem os limites atuais destas variáveis.</translation>
    </message>
    <message>
        <source>Largest range, MPa</source>
        <translation>Maior faixa, MPa</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>Últimos 10 minutos</translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation>Últimos 30 dias</translation>
    </message>
    <message>
        <source>Last 6 hours</source>
        <translation>Últimas 6 horas</translation>
    </message>
    <message>
        <source>Last day</source>
        <translation>Último dia</translation>
    </message>
    <message>
        <source>Last good, UTC</source>
        <translation>Última válida, UTC</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Última hora</translation>
    </message>
    <message>
        <source>Last seen, UTC</source>
        <translation>Visto em, UTC</translation>
    </message>
    <message>
        <source>Last week</source>
        <translation>Última semana</translation>
    </message>
    <message>
        <source>Last year</source>
        <translation>Último ano</translation>
    </message>
    <message>
        <source>Leave a level empty to do without it, or untick it to disable it. A level returns once the value is back inside by more than the hysteresis.</source>
        <translation>Deixe um nível vazio para dispensá-lo, ou desmarque-o para desabilitá-lo. O nível normaliza quando o valor volta para dentro por mais que a histerese.</translation>
    </message>
    <message>
        <source>Leave false readings out of the results</source>
        <translation>Descartar leituras espúrias dos resultados</translation>
    </message>
    <message>
        <source>Leave strain pair {} of {} out of the calculation?</source>
        <translation>Retirar do cálculo o par {} de {}?</translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation>Descartado dos resultados</translation>
    </message>
    <message>
        <source>Left out of the results at {}: {} ({}).</source>
        <translation>Descartado dos resultados em {}: {} ({}).</translation>
    </message>
    <message>
        <source>Left out of the results for {} s, between {} and {}: {} ({}).</source>
        <translation>Descartado dos resultados por {} s, entre {} e {}: {} ({}).</translation>
    </message>
    <message>
        <source>Let the analyses count this interval again? It was excluded for: {}</source>
        <translation>Reincluir este intervalo nas análises? Motivo do expurgo: {}</translation>
    </message>
    <message>
        <source>Life is the time with data over the damage: it assumes that these conditions last, and holds at the gauges only.</source>
        <translation>A vida é o tempo com dados dividido pelo dano: supõe que estas condições durem, e vale só na seção dos sensores.</translation>
    </message>
    <message>
        <source>Life over the design factor {:g}, years</source>
        <translation>Vida dividida pelo fator de projeto {:g}, anos</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>Limit events</source>
        <translation>Eventos de limite</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Limits lists each damaged hour.</source>
        <translation>A tela Limites lista cada hora corrompida.</translation>
    </message>
    <message>
        <source>Limits preset</source>
        <translation>Limites definidos</translation>
    </message>
    <message>
        <source>Limits were raised {} times. They are marked as imported, and await acknowledgment.</source>
        <translation>Limites foram disparados {} vezes. Estão marcados como importados e aguardam reconhecimento.</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Enlace</translation>
    </message>
    <message>
        <source>Link {}</source>
        <translation>Enlace {}</translation>
    </message>
    <message>
        <source>Link: {}</source>
        <translation>Enlace: {}</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Enlaces</translation>
    </message>
    <message>
        <source>Links and raw traffic</source>
        <translation>Enlaces e tráfego bruto</translation>
    </message>
    <message>
        <source>Links: {} OK</source>
        <translation>Enlaces: {} OK</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escutar</translation>
    </message>
    <message>
        <source>Live samples now fill the time that these were moved from.</source>
        <translation>Amostras ao vivo ocupam agora o período de onde estas foram movidas.</translation>
    </message>
    <message>
        <source>Load a site file…</source>
        <translation>Carregar arquivo do local…</translation>
    </message>
    <message>
        <source>Load case</source>
        <translation>Caso de carga</translation>
    </message>
    <message>
        <source>Load it</source>
        <translation>Carregar</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Lock anyway</source>
        <translation>Bloquear mesmo assim</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Registro</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Entrar</translation>
    </message>
    <message>
        <source>Longest gap, s</source>
        <translation>Maior lacuna, s</translation>
    </message>
    <message>
        <source>Longitudinal strain {}</source>
        <translation>Deformação longitudinal {}</translation>
    </message>
    <message>
        <source>Longitudinal stress and bending</source>
        <translation>Tensão longitudinal e flexão</translation>
    </message>
    <message>
        <source>Lost after</source>
        <translation>Perdido após</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Mínimo</translation>
    </message>
    <message>
        <source>MPa; beyond it, readings stay and raise a limit</source>
        <translation>MPa; acima dela, as leituras ficam e disparam um limite</translation>
    </message>
    <message>
        <source>Made by</source>
        <translation>Emitido por</translation>
    </message>
    <message>
        <source>Main loop</source>
        <translation>Laço principal</translation>
    </message>
    <message>
        <source>Make a new one</source>
        <translation>Gerar outro</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Máscara</translation>
    </message>
    <message>
        <source>Max A</source>
        <translation>A máx.</translation>
    </message>
    <message>
        <source>Max V</source>
        <translation>V máx.</translation>
    </message>
    <message>
        <source>Max deg</source>
        <translation>Grau máx.</translation>
    </message>
    <message>
        <source>Max kN</source>
        <translation>kN máx.</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Média</translation>
    </message>
    <message>
        <source>Mean effective tension, kN</source>
        <translation>Tração efetiva média, kN</translation>
    </message>
    <message>
        <source>Measure now</source>
        <translation>Medir agora</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medido</translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation>Medindo</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Memória</translation>
    </message>
    <message>
        <source>Memory used: {:.2f} of {:.0f} MB.</source>
        <translation>Memória usada: {:.2f} de {:.0f} MB.</translation>
    </message>
    <message>
        <source>Merge a campaign file…</source>
        <translation>Mesclar arquivo de campanha…</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Mensagem</translation>
    </message>
    <message>
        <source>Min V</source>
        <translation>V mín.</translation>
    </message>
    <message>
        <source>Min deg</source>
        <translation>Grau mín.</translation>
    </message>
    <message>
        <source>Min kN</source>
        <translation>kN mín.</translation>
    </message>
    <message>
        <source>Min, mean and max of each 10 minutes</source>
        <translation>Mínimo, média e máximo a cada 10 minutos</translation>
    </message>
    <message>
        <source>Min, mean and max of each 10 s</source>
        <translation>Mínimo, média e máximo a cada 10 s</translation>
    </message>
    <message>
        <source>Min, mean and max of each hour</source>
        <translation>Mínimo, média e máximo a cada hora</translation>
    </message>
    <message>
        <source>Min, mean and max of each minute</source>
        <translation>Mínimo, média e máximo a cada minuto</translation>
    </message>
    <message>
        <source>Misalignment</source>
        <translation>Desalinhamento</translation>
    </message>
    <message>
        <source>Misalignment measured</source>
        <translation>Desalinhamento medido</translation>
    </message>
    <message>
        <source>Misalignment stored</source>
        <translation>Desalinhamento gravado</translation>
    </message>
    <message>
        <source>Misalignment β</source>
        <translation>Desalinhamento β</translation>
    </message>
    <message>
        <source>Misalignment β, deg</source>
        <translation>Desalinhamento β, graus</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Perdidas</translation>
    </message>
    <message>
        <source>Modbus exception {}</source>
        <translation>exceção Modbus {}</translation>
    </message>
    <message>
        <source>Mode: {}</source>
        <translation>Modo: {}</translation>
    </message>
    <message>
        <source>Moment, kN·m</source>
        <translation>Momento, kN·m</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Mês primeiro</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Movimento</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Mover</translation>
    </message>
    <message>
        <source>Move the samples of {} from {} to {} UTC by {:+d} s? They will start at {} UTC.</source>
        <translation>Mover as amostras de {}, de {} a {} UTC, em {:+d} s? Elas passarão a começar em {} UTC.</translation>
    </message>
    <message>
        <source>Moved {} samples by {:+d} s. They now run from {} to {} UTC.</source>
        <translation>{} amostras movidas em {:+d} s. Agora vão de {} a {} UTC.</translation>
    </message>
    <message>
        <source>Move…</source>
        <translation>Mover…</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>Movendo</translation>
    </message>
    <message>
        <source>NMEA dumps, ENLIGHT peak files, and tables as CSV, TSV, XLS or XLSX. Nothing is stored until you have checked what was detected.</source>
        <translation>Registros NMEA, arquivos de picos do ENLIGHT e tabelas em CSV, TSV, XLS ou XLSX. Nada é gravado antes de você conferir o que foi detectado.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nome</translation>
    </message>
    <message>
        <source>Net buoyancy, %</source>
        <translation>Empuxo líquido, %</translation>
    </message>
    <message>
        <source>New import</source>
        <translation>Nova importação</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Nova senha</translation>
    </message>
    <message>
        <source>New recovery code…</source>
        <translation>Novo código de recuperação…</translation>
    </message>
    <message>
        <source>New riser</source>
        <translation>Novo riser</translation>
    </message>
    <message>
        <source>No GPS source is configured.</source>
        <translation>Não há fonte de GPS configurada.</translation>
    </message>
    <message>
        <source>No active limit has the id {}. Nothing was acknowledged.</source>
        <translation>Nenhum limite ativo tem o id {}. Nada foi reconhecido.</translation>
    </message>
    <message>
        <source>No calibration changes, and the date would apply to risers {}. Name them (--riser N).</source>
        <translation>Nenhuma calibração muda, e a data valeria para os risers {}. Indique quais (--riser N).</translation>
    </message>
    <message>
        <source>No configuration has been saved yet.</source>
        <translation>Nenhuma configuração foi salva ainda.</translation>
    </message>
    <message>
        <source>No design results have been imported for this riser, so there is nothing to compare with.</source>
        <translation>Nenhum resultado de projeto foi importado para este riser; não há com o que comparar.</translation>
    </message>
    <message>
        <source>No device has been met yet.</source>
        <translation>Nenhum dispositivo foi conectado ainda.</translation>
    </message>
    <message>
        <source>No event matches.</source>
        <translation>Nenhum evento corresponde.</translation>
    </message>
    <message>
        <source>No interval of these risers is excluded.</source>
        <translation>Nenhum intervalo destes risers está expurgado.</translation>
    </message>
    <message>
        <source>No limit is active.</source>
        <translation>Nenhum limite está ativo.</translation>
    </message>
    <message>
        <source>No limit was raised.</source>
        <translation>Nenhum limite foi disparado.</translation>
    </message>
    <message>
        <source>No reading was screened, and no interval excluded.</source>
        <translation>Nenhuma leitura foi descartada, e nenhum intervalo, expurgado.</translation>
    </message>
    <message>
        <source>No riser</source>
        <translation>Nenhum riser</translation>
    </message>
    <message>
        <source>No riser hangs so:
{}</source>
        <translation>Nenhum riser fica suspenso assim:
{}</translation>
    </message>
    <message>
        <source>No riser hangs so: an offset of {:g} m leaves it slack, or pulls it taut.</source>
        <translation>Nenhum riser fica suspenso assim: um passeio de {:g} m o deixa frouxo, ou o estica por inteiro.</translation>
    </message>
    <message>
        <source>No riser hangs so: its buoyant section would rise above the hang-off.</source>
        <translation>Nenhum riser fica suspenso assim: o trecho com flutuadores subiria acima do suporte.</translation>
    </message>
    <message>
        <source>No riser hangs so: its sag bend would lie below the seabed.</source>
        <translation>Nenhum riser fica suspenso assim: o ponto baixo (sag) ficaria abaixo do leito marinho.</translation>
    </message>
    <message>
        <source>No riser hangs so: its upper and buoyant sections reach the seabed. Shorten them, or add buoyancy.</source>
        <translation>Nenhum riser fica suspenso assim: os trechos superior e com flutuadores chegam ao leito. Encurte-os, ou aumente a flutuação.</translation>
    </message>
    <message>
        <source>No riser hangs so: the seabed is steeper than the riser&apos;s top.</source>
        <translation>Nenhum riser fica suspenso assim: o leito é mais íngreme que o topo do riser.</translation>
    </message>
    <message>
        <source>No riser is configured yet</source>
        <translation>Nenhum riser foi configurado ainda</translation>
    </message>
    <message>
        <source>No riser is in service yet</source>
        <translation>Nenhum riser está em serviço ainda</translation>
    </message>
    <message>
        <source>Noise: {}</source>
        <translation>Ruído: {}</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Nenhuma</translation>
    </message>
    <message>
        <source>None of these sentences matches the mask.</source>
        <translation>Nenhuma destas sentenças corresponde à máscara.</translation>
    </message>
    <message>
        <source>Not acquiring</source>
        <translation>Sem aquisição</translation>
    </message>
    <message>
        <source>Not ready:</source>
        <translation>Não está pronto:</translation>
    </message>
    <message>
        <source>Not saved.</source>
        <translation>Não foi salvo.</translation>
    </message>
    <message>
        <source>Not saved. Mend the fields on the tabs marked {}.</source>
        <translation>Não foi salvo. Corrija os campos nas abas marcadas com {}.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Notebook</source>
        <translation>Notebook</translation>
    </message>
    <message>
        <source>Nothing can be read yet.</source>
        <translation>Ainda não é possível ler nada.</translation>
    </message>
    <message>
        <source>Nothing has been imported.</source>
        <translation>Nada foi importado.</translation>
    </message>
    <message>
        <source>Nothing readable is arriving.</source>
        <translation>Nada legível está chegando.</translation>
    </message>
    <message>
        <source>Nothing was stored. Choose the right riser, or confirm {} (--confirm-riser).</source>
        <translation>Nada foi gravado. Escolha o riser certo ou confirme {} (--confirm-riser).</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Número</translation>
    </message>
    <message>
        <source>Numbers have a decimal comma.</source>
        <translation>Os números têm vírgula decimal.</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>OPC UA is turned off. Turn it on under Setup, or give an address (--url).</source>
        <translation>O OPC UA está desligado. Ligue-o em Configuração ou informe um endereço (--url).</translation>
    </message>
    <message>
        <source>OPC UA server</source>
        <translation>Servidor OPC UA</translation>
    </message>
    <message>
        <source>On {}, {}. Check the sensor and its mask.</source>
        <translation>Em {}, {}. Verifique o sensor e a máscara.</translation>
    </message>
    <message>
        <source>On-delay, s</source>
        <translation>Retardo, s</translation>
    </message>
    <message>
        <source>One cycle of {:.0f} MPa, at {}, holds {:.0%} of the damage. If it was no true load, exclude it.</source>
        <translation>Um único ciclo de {:.0f} MPa, em {}, responde por {:.0%} do dano. Se não foi uma carga real, expurgue-o.</translation>
    </message>
    <message>
        <source>One error that would put it at {:g} m</source>
        <translation>Erro isolado que o levaria a {:g} m</translation>
    </message>
    <message>
        <source>One error that would put it there</source>
        <translation>Erro isolado que o levaria até lá</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>Online</translation>
    </message>
    <message>
        <source>Online mode is not running.</source>
        <translation>O modo online não está em execução.</translation>
    </message>
    <message>
        <source>Online mode is running.</source>
        <translation>O modo online está em execução.</translation>
    </message>
    <message>
        <source>Online mode is running. Closing stops the recording and the limits.</source>
        <translation>O modo online está em execução. Fechar interrompe a gravação e os limites.</translation>
    </message>
    <message>
        <source>Online mode started by {}.</source>
        <translation>Modo online iniciado por {}.</translation>
    </message>
    <message>
        <source>Online mode stopped by {}.</source>
        <translation>Modo online parado por {}.</translation>
    </message>
    <message>
        <source>Online mode stopped.</source>
        <translation>Modo online parado.</translation>
    </message>
    <message>
        <source>Only a privileged account may add risers or replace values, and {} is a common one.</source>
        <translation>Só uma conta privilegiada pode adicionar risers ou substituir valores, e {} é comum.</translation>
    </message>
    <message>
        <source>Only a privileged account may do this, and {} is a common one.</source>
        <translation>Só uma conta privilegiada pode fazer isto, e {} é comum.</translation>
    </message>
    <message>
        <source>Only a privileged account may open the OPC UA server to other computers.</source>
        <translation>Só uma conta privilegiada pode abrir o servidor OPC UA a outros computadores.</translation>
    </message>
    <message>
        <source>Only a privileged user can change these settings.</source>
        <translation>Só um usuário privilegiado pode alterar estes ajustes.</translation>
    </message>
    <message>
        <source>Only a privileged user sees and changes accounts.</source>
        <translation>Só um usuário privilegiado vê e altera as contas.</translation>
    </message>
    <message>
        <source>Only the first {} variables are drawn.</source>
        <translation>Só as primeiras {} variáveis são desenhadas.</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open History</source>
        <translation>Abrir Histórico</translation>
    </message>
    <message>
        <source>Open Setup</source>
        <translation>Abrir Configuração</translation>
    </message>
    <message>
        <source>Open item</source>
        <translation>Pendência</translation>
    </message>
    <message>
        <source>Optical switch</source>
        <translation>Chave óptica</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Opcional</translation>
    </message>
    <message>
        <source>Or the other thermometers</source>
        <translation>Ou os outros termômetros</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diâmetro externo</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Visão geral</translation>
    </message>
    <message>
        <source>Own curve</source>
        <translation>Curva própria</translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation>APROVADO</translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation>Documentos PDF</translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation>Imagens PNG</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Parquet files</source>
        <translation>Arquivos Parquet</translation>
    </message>
    <message>
        <source>Parquet, with units</source>
        <translation>Parquet, com unidades</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Senha</translation>
    </message>
    <message>
        <source>Past imports</source>
        <translation>Importações anteriores</translation>
    </message>
    <message>
        <source>Paste a sentence here</source>
        <translation>Cole aqui uma sentença</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausar</translation>
    </message>
    <message>
        <source>Pipe temperature</source>
        <translation>Temperatura do tubo</translation>
    </message>
    <message>
        <source>Pipe, for stresses and loads</source>
        <translation>Tubo, para tensões e cargas</translation>
    </message>
    <message>
        <source>Plane fit</source>
        <translation>Ajuste do plano</translation>
    </message>
    <message>
        <source>Plausible temperatures</source>
        <translation>Temperaturas plausíveis</translation>
    </message>
    <message>
        <source>Plausible: {}</source>
        <translation>Plausível: {}</translation>
    </message>
    <message>
        <source>Plot data</source>
        <translation>Dados dos gráficos</translation>
    </message>
    <message>
        <source>Plug in its surface cable, choose the port above, and press Connect.</source>
        <translation>Ligue o cabo de superfície, escolha a porta acima e pressione Conectar.</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Ponto</translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
        <source>Polls a second</source>
        <translation>Leituras por segundo</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Porta</translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation>Porta ou endereço</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posição</translation>
    </message>
    <message>
        <source>Position query</source>
        <translation>Consulta da posição</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>Posições</translation>
    </message>
    <message>
        <source>Pre-dive check</source>
        <translation>Verificação pré-mergulho</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Predefinida</translation>
    </message>
    <message>
        <source>Press Add a riser, or load a site file under Versions and site files.</source>
        <translation>Pressione Adicionar riser, ou carregue um arquivo do local em Versões e arquivos.</translation>
    </message>
    <message>
        <source>Press Listen, or paste a sentence below.</source>
        <translation>Pressione Escutar, ou cole uma sentença abaixo.</translation>
    </message>
    <message>
        <source>Preview of</source>
        <translation>Prévia de</translation>
    </message>
    <message>
        <source>Privileged user</source>
        <translation>Usuário privilegiado</translation>
    </message>
    <message>
        <source>Processing</source>
        <translation>Processamento</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Projected life, years</source>
        <translation>Vida projetada, anos</translation>
    </message>
    <message>
        <source>Propose limits…</source>
        <translation>Propor limites…</translation>
    </message>
    <message>
        <source>RDCT plugged into this riser</source>
        <translation>RDCT conectada a este riser</translation>
    </message>
    <message>
        <source>ROV contact, a pressure test…</source>
        <translation>Toque do ROV, teste de pressão…</translation>
    </message>
    <message>
        <source>RRMS backups</source>
        <translation>Cópias de segurança do RRMS</translation>
    </message>
    <message>
        <source>RRMS campaign files</source>
        <translation>Arquivos de campanha do RRMS</translation>
    </message>
    <message>
        <source>RRMS met a fault of its own ({}). The log file has the details.</source>
        <translation>O RRMS teve uma falha interna ({}). O arquivo de log tem os detalhes.</translation>
    </message>
    <message>
        <source>RRMS – Rigid riser monitoring</source>
        <translation>RRMS – Monitoramento de risers rígidos</translation>
    </message>
    <message>
        <source>Rainflow counting by ASTM E1049 at {} angles, never across a gap, and Miner&apos;s sum.</source>
        <translation>Contagem rainflow pela ASTM E1049 em {} ângulos, nunca através de lacunas, e soma de Miner.</translation>
    </message>
    <message>
        <source>Raise a limit after</source>
        <translation>Disparar um limite após</translation>
    </message>
    <message>
        <source>Raised, UTC</source>
        <translation>Disparo, UTC</translation>
    </message>
    <message>
        <source>Range, MPa</source>
        <translation>Faixa, MPa</translation>
    </message>
    <message>
        <source>Raw traffic</source>
        <translation>Tráfego bruto</translation>
    </message>
    <message>
        <source>Read peaks</source>
        <translation>Ler picos</translation>
    </message>
    <message>
        <source>Read {} load cases for {}.</source>
        <translation>Foram lidos {} casos de carga para {}.</translation>
    </message>
    <message>
        <source>Read {} rows from {} file(s).</source>
        <translation>Foram lidas {} linhas de {} arquivo(s).</translation>
    </message>
    <message>
        <source>Read {}. Press Save to put it in use.</source>
        <translation>{} foi lido. Pressione Salvar para pôr em uso.</translation>
    </message>
    <message>
        <source>Read-only; clients log in with an RRMS account. An address other than 127.0.0.1 opens it to other computers, signed and encrypted only.</source>
        <translation>Somente leitura; os clientes entram com uma conta do RRMS. Um endereço diferente de 127.0.0.1 abre o acesso a outros computadores, só com assinatura e criptografia.</translation>
    </message>
    <message>
        <source>Reading or cause</source>
        <translation>Leitura ou causa</translation>
    </message>
    <message>
        <source>Readings a second</source>
        <translation>Leituras por segundo</translation>
    </message>
    <message>
        <source>Readings are counted at the rate sampled. What vibrates faster than half of it is not seen.</source>
        <translation>As leituras são contadas na taxa de amostragem. Vibrações acima da metade dela não são vistas.</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Lendo…</translation>
    </message>
    <message>
        <source>Ready to dive.</source>
        <translation>Pronto para mergulhar.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Motivo</translation>
    </message>
    <message>
        <source>Received</source>
        <translation>Recebidos</translation>
    </message>
    <message>
        <source>Reconnections</source>
        <translation>Reconexões</translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation>Código de recuperação</translation>
    </message>
    <message>
        <source>Redundant loop</source>
        <translation>Laço redundante</translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation>Temperatura de referência</translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation>Rejeitados</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>Remover a linha</translation>
    </message>
    <message>
        <source>Remove what import {} stored, and put back what it replaced?</source>
        <translation>Remover o que a importação {} gravou e repor o que ela substituiu?</translation>
    </message>
    <message>
        <source>Repeat it</source>
        <translation>Repita a senha</translation>
    </message>
    <message>
        <source>Replace all data and accounts by those of {}? The present database is kept in the data folder, and you will have to log in again.</source>
        <translation>Substituir todos os dados e contas pelos de {}? O banco atual fica guardado na pasta de dados, e será preciso entrar de novo.</translation>
    </message>
    <message>
        <source>Replace the whole configuration by {}? History stays, and so does the present version.</source>
        <translation>Substituir toda a configuração por {}? O histórico e a versão atual ficam guardados.</translation>
    </message>
    <message>
        <source>Replace values that history holds</source>
        <translation>Substituir valores já existentes no histórico</translation>
    </message>
    <message>
        <source>Replaced: {} values that history held.</source>
        <translation>Substituídos: {} valores que estavam no histórico.</translation>
    </message>
    <message>
        <source>Reprocess</source>
        <translation>Reprocessar</translation>
    </message>
    <message>
        <source>Reprocess after a calibration, misalignment or pair selection is corrected. Move samples that a wrong clock dated; that is undone under Import, Past imports.</source>
        <translation>Reprocesse após corrigir uma calibração, o desalinhamento ou a seleção de pares. Mova as amostras datadas por um relógio errado; isso se desfaz em Importar, Importações anteriores.</translation>
    </message>
    <message>
        <source>Reprocessed {} seconds.</source>
        <translation>Foram reprocessados {} segundos.</translation>
    </message>
    <message>
        <source>Reprocess…</source>
        <translation>Reprocessar…</translation>
    </message>
    <message>
        <source>Required if the feed sends them</source>
        <translation>Exigido se a fonte o envia</translation>
    </message>
    <message>
        <source>Reset password</source>
        <translation>Redefinir senha</translation>
    </message>
    <message>
        <source>Reset password…</source>
        <translation>Redefinir senha…</translation>
    </message>
    <message>
        <source>Residuals of the plane fit</source>
        <translation>Resíduos do ajuste do plano</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Restaurar</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Restaurar uma cópia…</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Restaurar…</translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation>Restaurando</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Retire</source>
        <translation>Desativar</translation>
    </message>
    <message>
        <source>Retire it…</source>
        <translation>Desativar…</translation>
    </message>
    <message>
        <source>Return it to service</source>
        <translation>Reativar</translation>
    </message>
    <message>
        <source>Rigid riser monitoring</source>
        <translation>Monitoramento de risers rígidos</translation>
    </message>
    <message>
        <source>Riser</source>
        <translation>Riser</translation>
    </message>
    <message>
        <source>Riser number</source>
        <translation>Número do riser</translation>
    </message>
    <message>
        <source>Riser {}</source>
        <translation>Riser {}</translation>
    </message>
    <message>
        <source>Riser {} ({})</source>
        <translation>Riser {} ({})</translation>
    </message>
    <message>
        <source>Riser {} has no {}.</source>
        <translation>O riser {} não tem {}.</translation>
    </message>
    <message>
        <source>Riser {}: the stored hour from {} is damaged. What fails its checksum is left out as missing. Import that hour again, or merge a backup.</source>
        <translation>Riser {}: a hora gravada a partir de {} está corrompida. O que falha no checksum é tratado como ausente. Importe essa hora de novo ou mescle um backup.</translation>
    </message>
    <message>
        <source>Riser {}: this calibration is in force from {} UTC on.</source>
        <translation>Riser {}: esta calibração vigora a partir de {} UTC.</translation>
    </message>
    <message>
        <source>Riser-top results by load case</source>
        <translation>Resultados de topo por caso de carga</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Row {}</source>
        <translation>Linha {}</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Linhas</translation>
    </message>
    <message>
        <source>Rows go in their order along the fibre, from branch A. µε/°C is the grating&apos;s own response, about 7, without the steel&apos;s expansion.</source>
        <translation>As linhas seguem a ordem na fibra, a partir do ramo A. µε/°C é a resposta da própria rede, cerca de 7, sem a dilatação do aço.</translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation>Curva S-N</translation>
    </message>
    <message>
        <source>SIMULATED – these values come from the simulator, not from a riser</source>
        <translation>SIMULADO – estes valores vêm do simulador, não de um riser</translation>
    </message>
    <message>
        <source>Samples before {} UTC will be lost for good.</source>
        <translation>As amostras anteriores a {} UTC serão perdidas para sempre.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Salvar</translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation>Salvar pacote de suporte…</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Salvar como</translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation>Salvar imagem…</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Salvar relatório…</translation>
    </message>
    <message>
        <source>Save the OPC I/O list…</source>
        <translation>Salvar a lista de E/S OPC…</translation>
    </message>
    <message>
        <source>Save the riser first.</source>
        <translation>Salve o riser primeiro.</translation>
    </message>
    <message>
        <source>Save the selected version…</source>
        <translation>Salvar a versão selecionada…</translation>
    </message>
    <message>
        <source>Saved. Configuration version {} is in use.</source>
        <translation>Salvo. A versão {} da configuração está em uso.</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Salvando</translation>
    </message>
    <message>
        <source>Screened: {}</source>
        <translation>Descartado: {}</translation>
    </message>
    <message>
        <source>Screening</source>
        <translation>Triagem</translation>
    </message>
    <message>
        <source>Seabed slope</source>
        <translation>Declive do leito</translation>
    </message>
    <message>
        <source>Seabed slope, deg</source>
        <translation>Declive do leito, graus</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>Second slope</source>
        <translation>Segunda inclinação</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Segundos</translation>
    </message>
    <message>
        <source>Seconds with data</source>
        <translation>Segundos com dados</translation>
    </message>
    <message>
        <source>Select a limit first.</source>
        <translation>Selecione um limite primeiro.</translation>
    </message>
    <message>
        <source>Select a limit of a riser first.</source>
        <translation>Selecione primeiro um limite de um riser.</translation>
    </message>
    <message>
        <source>Select a sentence, then click a field to say what it holds.</source>
        <translation>Selecione uma sentença e clique em um campo para dizer o que ele contém.</translation>
    </message>
    <message>
        <source>Select an account first.</source>
        <translation>Selecione uma conta primeiro.</translation>
    </message>
    <message>
        <source>Select an exclusion first.</source>
        <translation>Selecione antes um expurgo.</translation>
    </message>
    <message>
        <source>Select an import first.</source>
        <translation>Selecione uma importação primeiro.</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sentenças</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Número de série</translation>
    </message>
    <message>
        <source>Serve OPC UA while acquiring</source>
        <translation>Servir OPC UA durante a aquisição</translation>
    </message>
    <message>
        <source>Serves</source>
        <translation>Atende</translation>
    </message>
    <message>
        <source>Serving {}.</source>
        <translation>Fornecendo {}.</translation>
    </message>
    <message>
        <source>Set clock</source>
        <translation>Acertar relógio</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation>Tempo de acomodação</translation>
    </message>
    <message>
        <source>Setup</source>
        <translation>Configuração</translation>
    </message>
    <message>
        <source>Several risers, side by side</source>
        <translation>Vários risers, lado a lado</translation>
    </message>
    <message>
        <source>Severity</source>
        <translation>Severidade</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Fração</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Planilha</translation>
    </message>
    <message>
        <source>Show trend</source>
        <translation>Ver tendência</translation>
    </message>
    <message>
        <source>Significant amplitude</source>
        <translation>Amplitude significativa</translation>
    </message>
    <message>
        <source>Signs are marine: roll is positive port up, pitch positive bow up, and heading clockwise from true north.</source>
        <translation>Os sinais são navais: roll é positivo com bombordo para cima, pitch com a proa para cima, e o rumo no sentido horário a partir do norte verdadeiro.</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silenciar</translation>
    </message>
    <message>
        <source>Since, UTC</source>
        <translation>Desde, UTC</translation>
    </message>
    <message>
        <source>Site files</source>
        <translation>Arquivos do local</translation>
    </message>
    <message>
        <source>Some changes have not been saved.</source>
        <translation>Há alterações não salvas.</translation>
    </message>
    <message>
        <source>Some numbers have a decimal point and others a decimal comma. Use one of them.</source>
        <translation>Alguns números têm ponto decimal e outros, vírgula. Use só um dos dois.</translation>
    </message>
    <message>
        <source>Some times lie in the future, up to {} UTC. Check them.</source>
        <translation>Alguns horários estão no futuro, até {} UTC. Confira-os.</translation>
    </message>
    <message>
        <source>Some work is still running.</source>
        <translation>Ainda há trabalho em andamento.</translation>
    </message>
    <message>
        <source>Spectrum: {}</source>
        <translation>Espectro: {}</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidade</translation>
    </message>
    <message>
        <source>Start charging</source>
        <translation>Iniciar carga</translation>
    </message>
    <message>
        <source>Start online mode</source>
        <translation>Iniciar modo online</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Statics of an inextensible riser with no bending stiffness, in still water, on a rigid seabed.</source>
        <translation>Estática de um riser inextensível e sem rigidez à flexão, em água parada, sobre leito rígido.</translation>
    </message>
    <message>
        <source>Statistics by step do not go with quality columns or displaced samples.</source>
        <translation>As estatísticas por passo não se combinam com colunas de qualidade nem com amostras deslocadas.</translation>
    </message>
    <message>
        <source>Step 2 of 3: check what was detected</source>
        <translation>Passo 2 de 3: confira o que foi detectado</translation>
    </message>
    <message>
        <source>Step 3 of 3: the report</source>
        <translation>Passo 3 de 3: o relatório</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Stop charging</source>
        <translation>Parar carga</translation>
    </message>
    <message>
        <source>Stop online mode before restoring.</source>
        <translation>Pare o modo online antes de restaurar.</translation>
    </message>
    <message>
        <source>Stop online mode? Nothing will be recorded or checked against limits.</source>
        <translation>Parar o modo online? Nada será gravado nem comparado com os limites.</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Armazenagem</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Gravar</translation>
    </message>
    <message>
        <source>Store the misalignment</source>
        <translation>Gravar o desalinhamento</translation>
    </message>
    <message>
        <source>Store {:.2f}° as this riser&apos;s misalignment? Its top pitch and roll will follow it from now on.</source>
        <translation>Gravar {:.2f}° como desalinhamento deste riser? O pitch e o roll de topo passam a usá-lo.</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Gravados</translation>
    </message>
    <message>
        <source>Stored: {} values, in {} seconds. Already there: {}. Rejected: {}.</source>
        <translation>Gravados: {} valores, em {} segundos. Já existentes: {}. Rejeitados: {}.</translation>
    </message>
    <message>
        <source>Strain gauges</source>
        <translation>Extensômetros</translation>
    </message>
    <message>
        <source>Strain unit</source>
        <translation>Extensometria</translation>
    </message>
    <message>
        <source>Strains</source>
        <translation>Deformações</translation>
    </message>
    <message>
        <source>Stress concentration</source>
        <translation>Concentração de tensão</translation>
    </message>
    <message>
        <source>Stress ranges at the worst point</source>
        <translation>Faixas de tensão no pior ponto</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>Fontes</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>Fonte</translation>
    </message>
    <message>
        <source>Surveyed distance</source>
        <translation>Distância levantada</translation>
    </message>
    <message>
        <source>Suspended length, m</source>
        <translation>Comprimento suspenso, m</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Sistema</translation>
    </message>
    <message>
        <source>TID battery</source>
        <translation>Bateria do TID</translation>
    </message>
    <message>
        <source>Take the columns of riser</source>
        <translation>Usar as colunas do riser</translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation>Lida como</translation>
    </message>
    <message>
        <source>Talking to the device</source>
        <translation>Comunicando com o dispositivo</translation>
    </message>
    <message>
        <source>Target box</source>
        <translation>Área-alvo</translation>
    </message>
    <message>
        <source>Target box length</source>
        <translation>Comprimento da área-alvo</translation>
    </message>
    <message>
        <source>Target box width</source>
        <translation>Largura da área-alvo</translation>
    </message>
    <message>
        <source>Temperature {}</source>
        <translation>Temperatura {}</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturas</translation>
    </message>
    <message>
        <source>Tension at touchdown, kN</source>
        <translation>Tração no ponto de toque, kN</translation>
    </message>
    <message>
        <source>Tension, kN</source>
        <translation>Tração, kN</translation>
    </message>
    <message>
        <source>Tensions are effective tensions, and angles are from the vertical. Design values are those of normal operation. For a lowest value, a share above 100% is on the safe side.</source>
        <translation>As trações são efetivas, e os ângulos são medidos da vertical. Os valores de projeto são os da operação normal. Para um mínimo, uma fração acima de 100% está do lado seguro.</translation>
    </message>
    <message>
        <source>That would move them before 1970 or after 2100. The shift is in seconds.</source>
        <translation>Isso as levaria para antes de 1970 ou depois de 2100. O deslocamento é em segundos.</translation>
    </message>
    <message>
        <source>The calibration changes at {} UTC. No cycle is counted across it.</source>
        <translation>A calibração muda em {} UTC. Nenhum ciclo é contado através dessa mudança.</translation>
    </message>
    <message>
        <source>The calibration changes. Give the time, and earlier samples keep the old one.</source>
        <translation>A calibração muda. Informe a data, e as amostras anteriores mantêm a antiga.</translation>
    </message>
    <message>
        <source>a lazy wave needs all of the buoyant weight, the upper length and the buoyant length</source>
        <translation>uma lazy wave precisa do peso com flutuadores, do trecho superior e do trecho com flutuadores</translation>
    </message>
    <message>
        <source>frozen at {:.4f} nm for {} s. It is left out of the results while its neighbours move. Disable its pair if it stays so.</source>
        <translation>congelado em {:.4f} nm há {} s. Fica fora dos resultados enquanto os vizinhos variam. Desabilite o par se continuar assim.</translation>
    </message>
    <message>
        <source>{}: its column &apos;{}&apos; gives units that cannot be matched to the values. State each value&apos;s unit, and leave that column out (--map &quot;{}=&quot;).</source>
        <translation>{}: a coluna &apos;{}&apos; traz unidades que não podem ser associadas aos valores. Informe a unidade de cada valor e deixe essa coluna de fora (--map &quot;{}=&quot;).</translation>
    </message>
    <message>
        <source>{}: its times may be local ({}). Give their zone (--zone -03:00).</source>
        <translation>{}: os horários podem ser locais ({}). Informe o fuso (--zone -03:00).</translation>
    </message>
    <message>
        <source>Test the interrogator</source>
        <translation>Testar o interrogador</translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .csv, .xlsx, .xls or .parquet.</source>
        <translation>Não é possível gravar {}: use a extensão .csv, .xlsx, .xls ou .parquet.</translation>
    </message>
    <message>
        <source>Choose the riser and the interval, and give its first sample&apos;s true time.</source>
        <translation>Escolha o riser e o intervalo, e informe a hora real da primeira amostra.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Compute the results of {} in this interval again, each with the calibration of its own time? The raw values do not change.</source>
        <translation>Recalcular os resultados de {} neste intervalo, cada um com a calibração vigente na sua data? Os valores brutos não mudam.</translation>
    </message>
    <message>
        <source>Faster than 1 Hz, and reduced to the last valid reading of each second: {}.</source>
        <translation>Acima de 1 Hz, com redução à última leitura válida de cada segundo: {}.</translation>
    </message>
    <message>
        <source>Faster than 1 Hz: {} readings are kept at their own rate, beside the samples.</source>
        <translation>Acima de 1 Hz: {} leituras ficam na taxa original, ao lado das amostras.</translation>
    </message>
    <message>
        <source>Faster than {} Hz: reduced to that rate, by the last valid reading of each step.</source>
        <translation>Acima de {} Hz: dados reduzidos a essa taxa, pela última leitura válida de cada passo.</translation>
    </message>
    <message>
        <source>Test the row</source>
        <translation>Testar a linha</translation>
    </message>
    <message>
        <source>Test the switch</source>
        <translation>Testar a chave</translation>
    </message>
    <message>
        <source>That is about {:.0f} days of every riser in service.</source>
        <translation>Isso equivale a cerca de {:.0f} dias de todos os risers em serviço.</translation>
    </message>
    <message>
        <source>That is not a whole sentence with a right checksum.</source>
        <translation>Isso não é uma sentença completa com checksum correto.</translation>
    </message>
    <message>
        <source>That is not this installation&apos;s recovery code.</source>
        <translation>Esse não é o código de recuperação desta instalação.</translation>
    </message>
    <message>
        <source>The GPS date is {} weeks early (week rollover) and was corrected.</source>
        <translation>A data do GPS está {} semanas atrasada (virada de semana) e foi corrigida.</translation>
    </message>
    <message>
        <source>The GPS date is {} weeks early (week rollover) and was corrected. Have the receiver&apos;s firmware updated.</source>
        <translation>A data do GPS está {} semanas atrasada (virada de semana) e foi corrigida. Providencie a atualização do firmware do receptor.</translation>
    </message>
    <message>
        <source>The OPC UA server is listening on {}.</source>
        <translation>O servidor OPC UA está atendendo em {}.</translation>
    </message>
    <message>
        <source>The SCF must be above 0 and the design factor at least 1, both up to 100; the thickness up to 500 mm; the angles from 8 to 360.</source>
        <translation>O SCF deve ser maior que 0 e o fator de projeto, pelo menos 1, ambos até 100; a espessura, até 500 mm; os ângulos, de 8 a 360.</translation>
    </message>
    <message>
        <source>The account {} is disabled. Ask a privileged user to enable it.</source>
        <translation>A conta {} está desabilitada. Peça a um usuário privilegiado que a habilite.</translation>
    </message>
    <message>
        <source>The battery is at {:g} %: {:.1f} h of the {:g} h. Charge it to {} %.</source>
        <translation>A bateria está em {:g} %: {:.1f} h das {:g} h. Carregue-a até {} %.</translation>
    </message>
    <message>
        <source>The battery is hot, at {:g} °C. Let it cool.</source>
        <translation>A bateria está quente, a {:g} °C. Deixe esfriar.</translation>
    </message>
    <message>
        <source>The capacity is {:g} GB.</source>
        <translation>A capacidade é de {:g} GB.</translation>
    </message>
    <message>
        <source>The capacity must be between {} and {} GB.</source>
        <translation>A capacidade deve ficar entre {} e {} GB.</translation>
    </message>
    <message>
        <source>The catenary&apos;s at the gauges, kN</source>
        <translation>A da catenária nos sensores, kN</translation>
    </message>
    <message>
        <source>The clock note beside {} is damaged. Remove it to import uncorrected times.</source>
        <translation>A nota de relógio ao lado de {} está danificada. Remova-a para importar horários sem correção.</translation>
    </message>
    <message>
        <source>The configuration was refused, and nothing changed:
{}</source>
        <translation>A configuração foi recusada, e nada mudou:
{}</translation>
    </message>
    <message>
        <source>The current password is wrong.</source>
        <translation>A senha atual está errada.</translation>
    </message>
    <message>
        <source>The curve must be one of {}, and the environment air, cp or free.</source>
        <translation>A curva deve ser uma destas: {}; e o ambiente, air, cp ou free.</translation>
    </message>
    <message>
        <source>The database {} cannot be used: {}.</source>
        <translation>Não é possível usar o banco de dados {}: {}.</translation>
    </message>
    <message>
        <source>The design&apos;s top angle lies outside these angles. Check that they are from the vertical.</source>
        <translation>O ângulo de topo de projeto está fora destes ângulos. Confira se eles são medidos da vertical.</translation>
    </message>
    <message>
        <source>The device did not keep {}. Write the settings again.</source>
        <translation>O dispositivo não guardou {}. Grave os ajustes de novo.</translation>
    </message>
    <message>
        <source>The device refused {}: {}.</source>
        <translation>O dispositivo recusou {}: {}.</translation>
    </message>
    <message>
        <source>The device speaks version {} of the memory protocol, and this release version 1.</source>
        <translation>O dispositivo usa a versão {} do protocolo de memória, e este programa usa a versão 1.</translation>
    </message>
    <message>
        <source>The download does not match the device&apos;s checksum. Download it again.</source>
        <translation>O que foi baixado não confere com o checksum do dispositivo. Baixe de novo.</translation>
    </message>
    <message>
        <source>The dump {} is damaged.</source>
        <translation>O dump {} está corrompido.</translation>
    </message>
    <message>
        <source>The file has {}, but here that is {}. Say which number it has here (--riser {}=N).</source>
        <translation>O arquivo tem {}, mas aqui esse número é {}. Informe o número dele aqui (--riser {}=N).</translation>
    </message>
    <message>
        <source>The file is damaged in riser {}, the hour from {}. The damaged part was left out.</source>
        <translation>O arquivo está corrompido no riser {}, na hora a partir de {}. A parte corrompida ficou de fora.</translation>
    </message>
    <message>
        <source>The first sample of that interval was really taken at</source>
        <translation>Hora real da primeira amostra desse intervalo</translation>
    </message>
    <message>
        <source>The full rate does not go with quality columns or statistics by step.</source>
        <translation>A taxa original não combina com colunas de qualidade nem com estatísticas por passo.</translation>
    </message>
    <message>
        <source>The height is above the touchdown point. A section that floats has a negative weight. The slope is positive where the seabed rises away from the platform.</source>
        <translation>A altura é medida acima do ponto de toque. Um trecho que flutua tem peso negativo. O declive é positivo quando o leito sobe ao se afastar da plataforma.</translation>
    </message>
    <message>
        <source>The interval is empty: {} is not before {}.</source>
        <translation>O intervalo está vazio: {} não é anterior a {}.</translation>
    </message>
    <message>
        <source>The known load, now</source>
        <translation>A carga conhecida, agora</translation>
    </message>
    <message>
        <source>The limits are in use.</source>
        <translation>Os limites estão em uso.</translation>
    </message>
    <message>
        <source>The link is open, but nothing arrives.</source>
        <translation>O enlace está aberto, mas nada chega.</translation>
    </message>
    <message>
        <source>The link is open, but nothing matches the mask {}. {}</source>
        <translation>O enlace está aberto, mas nada corresponde à máscara {}. {}</translation>
    </message>
    <message>
        <source>The maximum assumes a steady sea and a narrow-banded Gaussian response. Sensor noise shortens Tz.</source>
        <translation>O máximo supõe mar estacionário e resposta gaussiana de banda estreita. O ruído do sensor encurta Tz.</translation>
    </message>
    <message>
        <source>The memory is empty.</source>
        <translation>A memória está vazia.</translation>
    </message>
    <message>
        <source>The misalignment was not measured steadily enough to be stored. Check the gyro.</source>
        <translation>O desalinhamento não foi medido com estabilidade suficiente para ser gravado. Verifique o giroscópio.</translation>
    </message>
    <message>
        <source>The newest {} are shown; an export has them all.</source>
        <translation>São mostrados os {} mais recentes; a exportação traz todos.</translation>
    </message>
    <message>
        <source>The pass marks are this program&apos;s own, not the specification&apos;s.</source>
        <translation>Os critérios de aprovação são deste programa, não da especificação.</translation>
    </message>
    <message>
        <source>The password was changed.</source>
        <translation>A senha foi alterada.</translation>
    </message>
    <message>
        <source>The peaks appear here against their windows.</source>
        <translation>Os picos aparecem aqui, sobre as suas janelas.</translation>
    </message>
    <message>
        <source>The polynomial of {} never reaches {:g} °C.</source>
        <translation>O polinômio de {} nunca chega a {:g} °C.</translation>
    </message>
    <message>
        <source>The present recovery code will stop working.</source>
        <translation>O código de recuperação atual deixará de valer.</translation>
    </message>
    <message>
        <source>The record of where these samples were has been evicted. Move them back instead.</source>
        <translation>O registro de onde estas amostras estavam já saiu do buffer. Mova-as de volta.</translation>
    </message>
    <message>
        <source>The sampling rate, {:.2g} Hz, is too low: with about {:.0f} readings a cycle it clips peaks, so damage is underestimated.</source>
        <translation>A taxa de amostragem, {:.2g} Hz, é baixa demais: com cerca de {:.0f} leituras por ciclo, ela corta os picos e subestima o dano.</translation>
    </message>
    <message>
        <source>The settings were written and read back.</source>
        <translation>Os ajustes foram gravados e conferidos.</translation>
    </message>
    <message>
        <source>The sheet &apos;{}&apos; has no table of this riser, and was left out.</source>
        <translation>A planilha &apos;{}&apos; não tem tabela deste riser e ficou de fora.</translation>
    </message>
    <message>
        <source>The sheet &apos;{}&apos; was left out.</source>
        <translation>A planilha &apos;{}&apos; ficou de fora.</translation>
    </message>
    <message>
        <source>The stored hour from {} UTC is damaged.</source>
        <translation>A hora gravada a partir de {} UTC está corrompida.</translation>
    </message>
    <message>
        <source>The switch answers {!r}, which is none of the configured positions.</source>
        <translation>A chave responde {!r}, que não é nenhuma das posições configuradas.</translation>
    </message>
    <message>
        <source>The time reference stepped by {:+.0f} s.</source>
        <translation>A referência de tempo saltou {:+.0f} s.</translation>
    </message>
    <message>
        <source>The top angle is that of the mean attitude. The uncertainty is what ±{:g}° gives, and nothing else.</source>
        <translation>O ângulo de topo é o da atitude média. A incerteza é só a que resulta de ±{:g}°.</translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation>As duas senhas são diferentes.</translation>
    </message>
    <message>
        <source>The vessel&apos;s feed of ZDA or RMC sentences. Leave the port empty if there is none.</source>
        <translation>O sinal de sentenças ZDA ou RMC da embarcação. Deixe a porta vazia se não houver.</translation>
    </message>
    <message>
        <source>The work ended unexpectedly. The computer may be short of memory.</source>
        <translation>O trabalho terminou de forma inesperada. Pode estar faltando memória no computador.</translation>
    </message>
    <message>
        <source>The {} loop gave no wavelengths in the last {} s. Save the riser with windows that hold its peaks, and let it acquire first.</source>
        <translation>O laço {} não deu comprimentos de onda nos últimos {} s. Salve o riser com janelas que contenham os picos e deixe-o adquirir antes.</translation>
    </message>
    <message>
        <source>There is already an account named {}.</source>
        <translation>Já existe uma conta chamada {}.</translation>
    </message>
    <message>
        <source>There is no GPS time to check its clock against.</source>
        <translation>Não há hora do GPS para conferir o relógio.</translation>
    </message>
    <message>
        <source>There is no GPS time. Restore the feed, or choose the computer&apos;s clock (--computer-clock).</source>
        <translation>Não há hora do GPS. Restabeleça o sinal, ou escolha o relógio do computador (--computer-clock).</translation>
    </message>
    <message>
        <source>There is no RRMS data in {}. Run &apos;rrms init&apos;, or name it with --data.</source>
        <translation>Não há dados do RRMS em {}. Execute &apos;rrms init&apos;, ou indique a pasta com --data.</translation>
    </message>
    <message>
        <source>There is no account named &apos;{}&apos;.</source>
        <translation>Não existe conta chamada &apos;{}&apos;.</translation>
    </message>
    <message>
        <source>There is no change of calibration that this date would apply to.</source>
        <translation>Não há alteração de calibração à qual esta data se aplique.</translation>
    </message>
    <message>
        <source>There is no configuration version {}.</source>
        <translation>Não existe a versão {} da configuração.</translation>
    </message>
    <message>
        <source>There is no exclusion {} in force.</source>
        <translation>Não há expurgo {} em vigor.</translation>
    </message>
    <message>
        <source>There is no import {} to undo.</source>
        <translation>Não há importação {} a desfazer.</translation>
    </message>
    <message>
        <source>There is no limit &apos;{}&apos;.</source>
        <translation>Não existe o limite &apos;{}&apos;.</translation>
    </message>
    <message>
        <source>There is no riser {}. Configured risers: {}.</source>
        <translation>Não existe o riser {}. Risers configurados: {}.</translation>
    </message>
    <message>
        <source>There is no tag &apos;{}&apos;.</source>
        <translation>Não existe a tag &apos;{}&apos;.</translation>
    </message>
    <message>
        <source>There is no tag &apos;{}&apos;. Did you mean {}?</source>
        <translation>Não existe a tag &apos;{}&apos;. Você quis dizer {}?</translation>
    </message>
    <message>
        <source>There was no GPS time at the download, so the times are the device&apos;s own, uncorrected.</source>
        <translation>Não havia hora do GPS ao baixar; os horários são os do dispositivo, sem correção.</translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation>Dilatação térmica</translation>
    </message>
    <message>
        <source>These columns hold no value: {}.</source>
        <translation>Estas colunas não têm nenhum valor: {}.</translation>
    </message>
    <message>
        <source>These load cases give no usable limits:
{}</source>
        <translation>Estes casos de carga não dão limites utilizáveis:
{}</translation>
    </message>
    <message>
        <source>These risers have no samples in that interval.</source>
        <translation>Estes risers não têm amostras nesse intervalo.</translation>
    </message>
    <message>
        <source>These sheets were read: {}.</source>
        <translation>Foram lidas estas planilhas: {}.</translation>
    </message>
    <message>
        <source>They run from {} to {} UTC.</source>
        <translation>Vão de {} a {} UTC.</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>Espessura</translation>
    </message>
    <message>
        <source>This computer has no usable keyring. Set RRMS_PASSWORD, or type the password when asked.</source>
        <translation>Este computador não tem cofre de senhas utilizável. Defina RRMS_PASSWORD, ou digite a senha quando solicitada.</translation>
    </message>
    <message>
        <source>This data does not fit: at {:g} GB, history can keep nothing before {} UTC. Nothing was stored. Raise the capacity, or import into another data folder.</source>
        <translation>Estes dados não cabem: com {:g} GB, o histórico não guarda nada anterior a {} UTC. Nada foi gravado. Aumente a capacidade, ou importe em outra pasta de dados.</translation>
    </message>
    <message>
        <source>This riser has a redundant loop</source>
        <translation>Este riser tem laço redundante</translation>
    </message>
    <message>
        <source>This riser has design data</source>
        <translation>Este riser tem dados de projeto</translation>
    </message>
    <message>
        <source>This riser has no strain gauges.</source>
        <translation>Este riser não tem extensômetros.</translation>
    </message>
    <message>
        <source>This riser is not being acquired. Start online mode, and mark it as plugged in.</source>
        <translation>Este riser não está em aquisição. Inicie o modo online e marque-o como conectado.</translation>
    </message>
    <message>
        <source>This session has ended. Log in again.</source>
        <translation>Esta sessão terminou. Entre de novo.</translation>
    </message>
    <message>
        <source>Tick at least one variable.</source>
        <translation>Marque pelo menos uma variável.</translation>
    </message>
    <message>
        <source>Tick each riser&apos;s variables on the right.</source>
        <translation>Marque à direita as variáveis de cada riser.</translation>
    </message>
    <message>
        <source>Tick variables on the left.</source>
        <translation>Marque as variáveis à esquerda.</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso horário</translation>
    </message>
    <message>
        <source>Times raised</source>
        <translation>Disparos</translation>
    </message>
    <message>
        <source>Times that state no zone were taken as {}.</source>
        <translation>Os horários sem fuso foram lidos como {}.</translation>
    </message>
    <message>
        <source>Times were corrected for the device&apos;s clock, which was off by {:+.2f} s at the download.</source>
        <translation>Os horários foram corrigidos pelo relógio do dispositivo, que tinha erro de {:+.2f} s ao baixar.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Para</translation>
    </message>
    <message>
        <source>To its left, m</source>
        <translation>À esquerda dele, m</translation>
    </message>
    <message>
        <source>To restore a backup, give a privileged account that it holds. The damaged file is kept beside it.</source>
        <translation>Para restaurar uma cópia, informe uma conta privilegiada que ela contenha. O arquivo danificado fica guardado ao lado.</translation>
    </message>
    <message>
        <source>To, UTC</source>
        <translation>Até, UTC</translation>
    </message>
    <message>
        <source>Too many failed attempts. Try again in {} s.</source>
        <translation>Tentativas erradas demais. Tente de novo em {} s.</translation>
    </message>
    <message>
        <source>Top angle</source>
        <translation>Ângulo de topo</translation>
    </message>
    <message>
        <source>Top angle, deg</source>
        <translation>Ângulo de topo, graus</translation>
    </message>
    <message>
        <source>Top angles</source>
        <translation>Ângulos de topo</translation>
    </message>
    <message>
        <source>Top attitude</source>
        <translation>Atitude do topo</translation>
    </message>
    <message>
        <source>Top pitch</source>
        <translation>Pitch de topo</translation>
    </message>
    <message>
        <source>Top roll</source>
        <translation>Roll de topo</translation>
    </message>
    <message>
        <source>Top tension, kN</source>
        <translation>Tração de topo, kN</translation>
    </message>
    <message>
        <source>Top yaw</source>
        <translation>Yaw de topo</translation>
    </message>
    <message>
        <source>Touchdown point</source>
        <translation>Ponto de toque</translation>
    </message>
    <message>
        <source>Touchdown point from the hang-off, m</source>
        <translation>Ponto de toque a partir do suporte, m</translation>
    </message>
    <message>
        <source>Touchdown point, from above</source>
        <translation>Ponto de toque, visto de cima</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendências</translation>
    </message>
    <message>
        <source>True wall tension</source>
        <translation>Tração real na parede</translation>
    </message>
    <message>
        <source>Two of the file&apos;s risers would get the same number.</source>
        <translation>Dois risers do arquivo ficariam com o mesmo número.</translation>
    </message>
    <message>
        <source>UTC, if given</source>
        <translation>UTC, se informada</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incerteza</translation>
    </message>
    <message>
        <source>Unchecked: in {} seconds, too few gauges agreed to vote on the others.</source>
        <translation>Sem conferência: em {} segundos, havia poucos sensores concordantes para validar os demais.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Undo this import…</source>
        <translation>Desfazer esta importação…</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>Desfazendo</translation>
    </message>
    <message>
        <source>Undone by</source>
        <translation>Desfeita por</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unidade</translation>
    </message>
    <message>
        <source>Units and supplies</source>
        <translation>Unidades e fontes</translation>
    </message>
    <message>
        <source>Upper length</source>
        <translation>Trecho superior</translation>
    </message>
    <message>
        <source>Use strain pair {} of {} again?</source>
        <translation>Voltar a usar o par {} de {}?</translation>
    </message>
    <message>
        <source>Use the computer&apos;s clock instead of GPS</source>
        <translation>Usar o relógio do computador em vez do GPS</translation>
    </message>
    <message>
        <source>Use the preset {}</source>
        <translation>Usar a predefinida {}</translation>
    </message>
    <message>
        <source>Use the samples just recorded</source>
        <translation>Usar as amostras recém-gravadas</translation>
    </message>
    <message>
        <source>User</source>
        <translation>Usuário</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Usuário</translation>
    </message>
    <message>
        <source>V a count</source>
        <translation>V/cont.</translation>
    </message>
    <message>
        <source>V reg.</source>
        <translation>Reg. V</translation>
    </message>
    <message>
        <source>Values in {} were converted to {}.</source>
        <translation>Os valores em {} foram convertidos para {}.</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Variável</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Variáveis</translation>
    </message>
    <message>
        <source>Verify…</source>
        <translation>Verificar…</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Versão</translation>
    </message>
    <message>
        <source>Versions and site files</source>
        <translation>Versões e arquivos</translation>
    </message>
    <message>
        <source>Vessel offset</source>
        <translation>Passeio da unidade</translation>
    </message>
    <message>
        <source>Vessel offset towards the touchdown point, m</source>
        <translation>Passeio da unidade em direção ao ponto de toque, m</translation>
    </message>
    <message>
        <source>Wait for the work in hand to end, or cancel it.</source>
        <translation>Espere o trabalho em andamento terminar, ou cancele-o.</translation>
    </message>
    <message>
        <source>Waiting for GPS</source>
        <translation>Aguardando o GPS</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>Parede</translation>
    </message>
    <message>
        <source>Warning: this data is older than the change of calibration saved at {} UTC (version {}), which has no date and was applied to it. If the earlier calibration held then, date the change and reprocess.</source>
        <translation>Atenção: estes dados são anteriores à alteração de calibração salva em {} UTC (versão {}), que não tem data e foi aplicada a eles. Se valia a calibração anterior, date a alteração e reprocesse.</translation>
    </message>
    <message>
        <source>Wavelength {}, {}</source>
        <translation>Compr. de onda {}, {}</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Comprimentos de onda</translation>
    </message>
    <message>
        <source>Wet weight</source>
        <translation>Peso submerso</translation>
    </message>
    <message>
        <source>Wet weight, %</source>
        <translation>Peso submerso, %</translation>
    </message>
    <message>
        <source>What</source>
        <translation>O quê</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>What it watches</source>
        <translation>O que supervisiona</translation>
    </message>
    <message>
        <source>What the memory holds now has not been downloaded and imported. Nothing was erased.</source>
        <translation>O que a memória contém agora não foi baixado e importado. Nada foi apagado.</translation>
    </message>
    <message>
        <source>What to check</source>
        <translation>O que verificar</translation>
    </message>
    <message>
        <source>When it is full, the oldest samples go first. The limit log, the audit trail and the configuration stay.</source>
        <translation>Quando enche, as amostras mais antigas saem primeiro. O registro de limites, a trilha de auditoria e a configuração ficam.</translation>
    </message>
    <message>
        <source>Window from</source>
        <translation>Janela de</translation>
    </message>
    <message>
        <source>Window to</source>
        <translation>Janela até</translation>
    </message>
    <message>
        <source>With the offset</source>
        <translation>Com o passeio</translation>
    </message>
    <message>
        <source>Worst point, deg from pair 1</source>
        <translation>Pior ponto, graus a partir do par 1</translation>
    </message>
    <message>
        <source>Write a campaign file…</source>
        <translation>Gravar arquivo de campanha…</translation>
    </message>
    <message>
        <source>Write and verify</source>
        <translation>Gravar e conferir</translation>
    </message>
    <message>
        <source>Write it down, and keep it away from this computer. It resets a privileged password, works once, and is not shown again.</source>
        <translation>Anote-o e guarde-o longe deste computador. Ele redefine uma senha privilegiada, vale uma vez e não será mostrado de novo.</translation>
    </message>
    <message>
        <source>Wrong user name or password.</source>
        <translation>Usuário ou senha incorretos.</translation>
    </message>
    <message>
        <source>Wrote and checked {}.</source>
        <translation>{} foi gravado e verificado.</translation>
    </message>
    <message>
        <source>Wrote {} rows to {}.</source>
        <translation>Foram gravadas {} linhas em {}.</translation>
    </message>
    <message>
        <source>Wrote {}.</source>
        <translation>{} foi gravado.</translation>
    </message>
    <message>
        <source>Wrote {}. It holds logs and configuration, and no password.</source>
        <translation>{} foi gravado. Contém logs e configuração, e nenhuma senha.</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>Yield stress</source>
        <translation>Tensão de escoamento</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Módulo de Young</translation>
    </message>
    <message>
        <source>Your recovery code</source>
        <translation>Seu código de recuperação</translation>
    </message>
    <message>
        <source>ZIP archives</source>
        <translation>Arquivos ZIP</translation>
    </message>
    <message>
        <source>Zero, nm</source>
        <translation>Zero, nm</translation>
    </message>
    <message>
        <source>Zero…</source>
        <translation>Zerar…</translation>
    </message>
    <message>
        <source>a campaign file</source>
        <translation>um arquivo de campanha</translation>
    </message>
    <message>
        <source>a count or a wavelength is not a number</source>
        <translation>uma contagem ou um comprimento de onda não é número</translation>
    </message>
    <message>
        <source>a cut sentence precedes the last one</source>
        <translation>há uma sentença cortada antes da última</translation>
    </message>
    <message>
        <source>a minimum is above its maximum</source>
        <translation>há um mínimo acima do seu máximo</translation>
    </message>
    <message>
        <source>a peak sentence is cut or malformed</source>
        <translation>sentença de picos cortada ou malformada</translation>
    </message>
    <message>
        <source>a second was lost to an internal error ({}). Keep the log file and report it.</source>
        <translation>um segundo foi perdido por erro interno ({}). Guarde o arquivo de log e relate o caso.</translation>
    </message>
    <message>
        <source>a table</source>
        <translation>uma tabela</translation>
    </message>
    <message>
        <source>a {} interrogator</source>
        <translation>um interrogador {}</translation>
    </message>
    <message>
        <source>abnormal</source>
        <translation>anormal</translation>
    </message>
    <message>
        <source>above zero</source>
        <translation>acima de zero</translation>
    </message>
    <message>
        <source>absurd length</source>
        <translation>tamanho absurdo</translation>
    </message>
    <message>
        <source>access denied, or the port is in use</source>
        <translation>acesso negado, ou porta em uso</translation>
    </message>
    <message>
        <source>account added</source>
        <translation>conta criada</translation>
    </message>
    <message>
        <source>account changed</source>
        <translation>conta alterada</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>reconhecido</translation>
    </message>
    <message>
        <source>all of them</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>ambiguous</source>
        <translation>ambíguo</translation>
    </message>
    <message>
        <source>ambiguous: several peaks lie in {}. Check the live peaks and the peak detection.</source>
        <translation>ambígua: há vários picos em {}. Verifique os picos ao vivo e a detecção de picos.</translation>
    </message>
    <message>
        <source>an ENLIGHT peak file</source>
        <translation>um arquivo de picos do ENLIGHT</translation>
    </message>
    <message>
        <source>an NMEA dump</source>
        <translation>um registro NMEA</translation>
    </message>
    <message>
        <source>an optical switch</source>
        <translation>uma chave óptica</translation>
    </message>
    <message>
        <source>another SDU</source>
        <translation>outra SDU</translation>
    </message>
    <message>
        <source>another SDU&apos;s heading</source>
        <translation>aproamento de outra SDU</translation>
    </message>
    <message>
        <source>back to normal.</source>
        <translation>voltou ao normal.</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>cópia de segurança</translation>
    </message>
    <message>
        <source>bad frame</source>
        <translation>quadro inválido</translation>
    </message>
    <message>
        <source>bad number</source>
        <translation>número inválido</translation>
    </message>
    <message>
        <source>bad sign</source>
        <translation>sinal inválido</translation>
    </message>
    <message>
        <source>bars</source>
        <translation>barras verticais</translation>
    </message>
    <message>
        <source>batch</source>
        <translation>lote</translation>
    </message>
    <message>
        <source>below 30°</source>
        <translation>abaixo de 30°</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>rompido</translation>
    </message>
    <message>
        <source>channels: an sm125 has channels 1 to 4</source>
        <translation>channels: o sm125 tem os canais 1 a 4</translation>
    </message>
    <message>
        <source>channels: channel</source>
        <translation>channels: o canal</translation>
    </message>
    <message>
        <source>charging</source>
        <translation>carregando</translation>
    </message>
    <message>
        <source>charging started</source>
        <translation>carga iniciada</translation>
    </message>
    <message>
        <source>charging stopped</source>
        <translation>carga interrompida</translation>
    </message>
    <message>
        <source>cleared</source>
        <translation>normalizado</translation>
    </message>
    <message>
        <source>closed by the other end</source>
        <translation>fechado pela outra ponta</translation>
    </message>
    <message>
        <source>column mapping</source>
        <translation>associação de colunas</translation>
    </message>
    <message>
        <source>command refused</source>
        <translation>comando recusado</translation>
    </message>
    <message>
        <source>commas</source>
        <translation>vírgulas</translation>
    </message>
    <message>
        <source>common</source>
        <translation>comum</translation>
    </message>
    <message>
        <source>computer clock</source>
        <translation>relógio do computador</translation>
    </message>
    <message>
        <source>configuration version {}</source>
        <translation>versão {} da configuração</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>conectado</translation>
    </message>
    <message>
        <source>connection lost</source>
        <translation>conexão perdida</translation>
    </message>
    <message>
        <source>connection refused</source>
        <translation>conexão recusada</translation>
    </message>
    <message>
        <source>cut line</source>
        <translation>linha cortada</translation>
    </message>
    <message>
        <source>cut line, or no checksum</source>
        <translation>linha cortada, ou sem checksum</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>ciclos</translation>
    </message>
    <message>
        <source>damaged</source>
        <translation>corrompido</translation>
    </message>
    <message>
        <source>data in {:.0%} of the seconds</source>
        <translation>dados em {:.0%} dos segundos</translation>
    </message>
    <message>
        <source>date and time</source>
        <translation>data e hora</translation>
    </message>
    <message>
        <source>day first</source>
        <translation>o dia primeiro</translation>
    </message>
    <message>
        <source>deg from true north, from the hang-off towards the touchdown point</source>
        <translation>graus do norte verdadeiro, do suporte em direção ao ponto de toque</translation>
    </message>
    <message>
        <source>deg; leave it empty until commissioning measures it</source>
        <translation>graus; deixe vazio até ser medido no comissionamento</translation>
    </message>
    <message>
        <source>degraded</source>
        <translation>degradada</translation>
    </message>
    <message>
        <source>device assigned</source>
        <translation>dispositivo atribuído</translation>
    </message>
    <message>
        <source>device clock set</source>
        <translation>relógio do dispositivo acertado</translation>
    </message>
    <message>
        <source>device memory downloaded</source>
        <translation>memória do dispositivo baixada</translation>
    </message>
    <message>
        <source>device memory erased</source>
        <translation>memória do dispositivo apagada</translation>
    </message>
    <message>
        <source>device setting</source>
        <translation>ajuste do dispositivo</translation>
    </message>
    <message>
        <source>disabled</source>
        <translation>desabilitado</translation>
    </message>
    <message>
        <source>discharging</source>
        <translation>descarregando</translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation>desconectado</translation>
    </message>
    <message>
        <source>down</source>
        <translation>fora do ar</translation>
    </message>
    <message>
        <source>empty field</source>
        <translation>campo vazio</translation>
    </message>
    <message>
        <source>enabled</source>
        <translation>habilitado</translation>
    </message>
    <message>
        <source>endless line</source>
        <translation>linha sem fim</translation>
    </message>
    <message>
        <source>excluded</source>
        <translation>expurgado</translation>
    </message>
    <message>
        <source>exclusion removed</source>
        <translation>expurgo removido</translation>
    </message>
    <message>
        <source>extreme</source>
        <translation>extrema</translation>
    </message>
    <message>
        <source>failing</source>
        <translation>falhando</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>falha</translation>
    </message>
    <message>
        <source>faulty</source>
        <translation>com defeito</translation>
    </message>
    <message>
        <source>fbg needs pipe as well</source>
        <translation>fbg exige também pipe</translation>
    </message>
    <message>
        <source>fewer than three strain pairs, so no stresses or loads. Check the file&apos;s strain columns.</source>
        <translation>menos de três pares de extensômetros; sem tensões nem cargas. Verifique as colunas de deformação do arquivo.</translation>
    </message>
    <message>
        <source>field {} has a scale of zero</source>
        <translation>o campo {} tem escala zero</translation>
    </message>
    <message>
        <source>field {}, &apos;{}&apos;, needs both its braces and nothing outside them</source>
        <translation>o campo {}, &apos;{}&apos;, precisa das duas chaves e de nada fora delas</translation>
    </message>
    <message>
        <source>field {}, {{{}}}, is not understood. Use {{roll}}, {{pitch}}, {{heading}}, {{}}, {{-pitch*0.1+2}}, {{sign pitch=M/P}}, {{valid=A}} or {{roll@ROLL/HEEL}}</source>
        <translation>o campo {}, {{{}}}, não foi entendido. Use {{roll}}, {{pitch}}, {{heading}}, {{}}, {{-pitch*0.1+2}}, {{sign pitch=M/P}}, {{valid=A}} ou {{roll@ROLL/HEEL}}</translation>
    </message>
    <message>
        <source>flagged invalid</source>
        <translation>marcado como inválido</translation>
    </message>
    <message>
        <source>from a campaign file</source>
        <translation>de um arquivo de campanha</translation>
    </message>
    <message>
        <source>frozen</source>
        <translation>congelado</translation>
    </message>
    <message>
        <source>full</source>
        <translation>carregada</translation>
    </message>
    <message>
        <source>garbled line</source>
        <translation>linha corrompida</translation>
    </message>
    <message>
        <source>grating {}, {} loop</source>
        <translation>rede {}, laço {}</translation>
    </message>
    <message>
        <source>gratings {}: {}</source>
        <translation>redes {}: {}</translation>
    </message>
    <message>
        <source>gyro</source>
        <translation>giroscópio</translation>
    </message>
    <message>
        <source>has too few items</source>
        <translation>tem itens de menos</translation>
    </message>
    <message>
        <source>has too many items</source>
        <translation>tem itens demais</translation>
    </message>
    <message>
        <source>heading</source>
        <translation>rumo</translation>
    </message>
    <message>
        <source>high</source>
        <translation>alta</translation>
    </message>
    <message>
        <source>highest</source>
        <translation>máximo</translation>
    </message>
    <message>
        <source>history capacity</source>
        <translation>capacidade do histórico</translation>
    </message>
    <message>
        <source>hot</source>
        <translation>quente</translation>
    </message>
    <message>
        <source>hot_spot: name</source>
        <translation>hot_spot: nome</translation>
    </message>
    <message>
        <source>hot_spot: this riser has no sensor for tag {}</source>
        <translation>hot_spot: este riser não tem sensor para a tag {}</translation>
    </message>
    <message>
        <source>hot_spot: {} needs a tag and a transfer, since this riser has no gauges</source>
        <translation>hot_spot: {} precisa de tag e de transfer, pois este riser não tem extensômetros</translation>
    </message>
    <message>
        <source>hysteresis must be less than the gap between the low and the high limit</source>
        <translation>a histerese deve ser menor que a distância entre o limite baixo e o alto</translation>
    </message>
    <message>
        <source>idle</source>
        <translation>em repouso</translation>
    </message>
    <message>
        <source>import undone</source>
        <translation>importação desfeita</translation>
    </message>
    <message>
        <source>import {}</source>
        <translation>importação {}</translation>
    </message>
    <message>
        <source>imported</source>
        <translation>importado</translation>
    </message>
    <message>
        <source>impossible</source>
        <translation>impossível</translation>
    </message>
    <message>
        <source>in air</source>
        <translation>ao ar</translation>
    </message>
    <message>
        <source>in free corrosion</source>
        <translation>em corrosão livre</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>em uso</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>internal error: {}</source>
        <translation>erro interno: {}</translation>
    </message>
    <message>
        <source>interrogator</source>
        <translation>interrogador</translation>
    </message>
    <message>
        <source>interrogator {} is in the SDU of {}.</source>
        <translation>o interrogador {} está na SDU de {}.</translation>
    </message>
    <message>
        <source>interval excluded</source>
        <translation>intervalo expurgado</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>inválido</translation>
    </message>
    <message>
        <source>is above</source>
        <translation>está acima de</translation>
    </message>
    <message>
        <source>is back inside</source>
        <translation>voltou para dentro de</translation>
    </message>
    <message>
        <source>is below</source>
        <translation>está abaixo de</translation>
    </message>
    <message>
        <source>is not a known key</source>
        <translation>não é uma chave conhecida</translation>
    </message>
    <message>
        <source>is not in the right form</source>
        <translation>não está no formato certo</translation>
    </message>
    <message>
        <source>is required</source>
        <translation>é obrigatório</translation>
    </message>
    <message>
        <source>it cannot serve {} ({}). Check the address, and that the port is free.</source>
        <translation>não consegue atender em {} ({}). Verifique o endereço e se a porta está livre.</translation>
    </message>
    <message>
        <source>it comes from {} {}, which belonged to {}, not to {}.</source>
        <translation>ele vem de {} {}, que pertencia a {}, e não a {}.</translation>
    </message>
    <message>
        <source>it did not reach position {}</source>
        <translation>não chegou à posição {}</translation>
    </message>
    <message>
        <source>it has sent the same {} deg for {} s. Power it off and on.</source>
        <translation>envia os mesmos {} graus há {} s. Desligue e religue a unidade.</translation>
    </message>
    <message>
        <source>it has {} cells and the header {}</source>
        <translation>tem {} células, e o cabeçalho tem {}</translation>
    </message>
    <message>
        <source>it holds readings of interrogator {}, but that of {} is {}.</source>
        <translation>ele contém leituras do interrogador {}, mas o de {} é o {}.</translation>
    </message>
    <message>
        <source>it holds readings of interrogator {}, in the SDU of {}, not of {}.</source>
        <translation>ele contém leituras do interrogador {}, da SDU de {}, e não de {}.</translation>
    </message>
    <message>
        <source>it reads the same sensors as {}, so only one can be right. Disconnect each riser that the RDCT is not plugged into.</source>
        <translation>lê os mesmos sensores que {}, e só um pode estar certo. Desconecte os risers em que a RDCT não está.</translation>
    </message>
    <message>
        <source>it takes four healthy pairs to check the fit</source>
        <translation>são precisos quatro pares bons para verificar o ajuste</translation>
    </message>
    <message>
        <source>its adapter does not work. Unplug it and plug it in again</source>
        <translation>o adaptador não funciona. Desconecte-o e conecte-o de novo</translation>
    </message>
    <message>
        <source>its heading, {:.0f} deg, is that of the SDU of {}. Check where the RDCT is plugged in: the samples are being stored for this riser.</source>
        <translation>seu aproamento, {:.0f} graus, é o da SDU de {}. Confira onde a RDCT está conectada: as amostras estão sendo gravadas neste riser.</translation>
    </message>
    <message>
        <source>its interrogator is {}, but {} answers.</source>
        <translation>seu interrogador é o {}, mas quem responde é o {}.</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>o próprio</translation>
    </message>
    <message>
        <source>its readings disagree with its neighbours&apos;, repeat themselves or cannot be true, and are left out of the results. Check the gauge and its calibration.</source>
        <translation>suas leituras divergem das vizinhas, se repetem ou são impossíveis, e ficam fora dos resultados. Verifique o sensor e sua calibração.</translation>
    </message>
    <message>
        <source>its sweep counter stands still</source>
        <translation>o contador de varreduras está parado</translation>
    </message>
    <message>
        <source>its usual one</source>
        <translation>a usual</translation>
    </message>
    <message>
        <source>its wavelengths do not match its counts, or it is cut short</source>
        <translation>os comprimentos de onda não batem com as contagens, ou a linha está cortada</translation>
    </message>
    <message>
        <source>its window, {:g} to {:g} nm</source>
        <translation>sua janela, de {:g} a {:g} nm</translation>
    </message>
    <message>
        <source>lacks {}</source>
        <translation>faltam {}</translation>
    </message>
    <message>
        <source>later data is known.</source>
        <translation>há dados mais recentes.</translation>
    </message>
    <message>
        <source>lazy wave</source>
        <translation>lazy wave</translation>
    </message>
    <message>
        <source>limit: tag</source>
        <translation>limit: a tag</translation>
    </message>
    <message>
        <source>limit: tag {} belongs to another riser</source>
        <translation>limit: a tag {} é de outro riser</translation>
    </message>
    <message>
        <source>limit: this riser has no sensor for tag {}</source>
        <translation>limit: este riser não tem sensor para a tag {}</translation>
    </message>
    <message>
        <source>log-in failed</source>
        <translation>falha ao entrar</translation>
    </message>
    <message>
        <source>logged in</source>
        <translation>entrou</translation>
    </message>
    <message>
        <source>logged out</source>
        <translation>saiu</translation>
    </message>
    <message>
        <source>logger&apos;s code</source>
        <translation>código do datalogger</translation>
    </message>
    <message>
        <source>lost</source>
        <translation>perdido</translation>
    </message>
    <message>
        <source>lost; the last GPS offset is held</source>
        <translation>perdida; mantém-se a última referência do GPS</translation>
    </message>
    <message>
        <source>low</source>
        <translation>baixa</translation>
    </message>
    <message>
        <source>low charge</source>
        <translation>carga baixa</translation>
    </message>
    <message>
        <source>low space</source>
        <translation>pouco espaço</translation>
    </message>
    <message>
        <source>lowest</source>
        <translation>mínimo</translation>
    </message>
    <message>
        <source>lowest and highest of {} s</source>
        <translation>mínimo e máximo de {} s</translation>
    </message>
    <message>
        <source>main</source>
        <translation>principal</translation>
    </message>
    <message>
        <source>main A, B; redundant A, B</source>
        <translation>princ. A, B; red. A, B</translation>
    </message>
    <message>
        <source>manual</source>
        <translation>manual</translation>
    </message>
    <message>
        <source>manual or simulator mode</source>
        <translation>modo manual ou simulador</translation>
    </message>
    <message>
        <source>manual.md</source>
        <translation>manual.pt-BR.md</translation>
    </message>
    <message>
        <source>may have {} characters at most</source>
        <translation>pode ter no máximo {} caracteres</translation>
    </message>
    <message>
        <source>mean {:.0f} kN; it should be {}</source>
        <translation>média de {:.0f} kN; deve estar {}</translation>
    </message>
    <message>
        <source>mean {:.2f}°, pitch {:.2f}°; it should be {}, with negative pitch</source>
        <translation>média de {:.2f}°, pitch de {:.2f}°; deve estar {}, com pitch negativo</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>média</translation>
    </message>
    <message>
        <source>missing: no peak lies in {}. Check the live peaks against the windows.</source>
        <translation>ausente: nenhum pico em {}. Compare os picos ao vivo com as janelas.</translation>
    </message>
    <message>
        <source>mixed</source>
        <translation>misto</translation>
    </message>
    <message>
        <source>mode</source>
        <translation>modo</translation>
    </message>
    <message>
        <source>month first</source>
        <translation>o mês primeiro</translation>
    </message>
    <message>
        <source>moved by {:+d} s</source>
        <translation>movido em {:+d} s</translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation>deve ser uma lista</translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation>deve ser um número</translation>
    </message>
    <message>
        <source>must be a serial port or tcp://host:port, since it is asked and answers</source>
        <translation>deve ser uma porta serial ou tcp://host:porta, pois há pergunta e resposta</translation>
    </message>
    <message>
        <source>must be a table</source>
        <translation>deve ser uma tabela</translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation>deve ser um número inteiro</translation>
    </message>
    <message>
        <source>must be above {}</source>
        <translation>deve ser maior que {}</translation>
    </message>
    <message>
        <source>must be at least {}</source>
        <translation>deve ser pelo menos {}</translation>
    </message>
    <message>
        <source>must be at most {}</source>
        <translation>deve ser no máximo {}</translation>
    </message>
    <message>
        <source>must be below {}</source>
        <translation>deve ser menor que {}</translation>
    </message>
    <message>
        <source>must be less than half the outer diameter</source>
        <translation>deve ser menor que a metade do diâmetro externo</translation>
    </message>
    <message>
        <source>must be one of {}</source>
        <translation>deve ser um destes: {}</translation>
    </message>
    <message>
        <source>must be text</source>
        <translation>deve ser texto</translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation>deve ser true ou false</translation>
    </message>
    <message>
        <source>must hold {position}</source>
        <translation>deve conter {position}</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>não pode ficar vazio</translation>
    </message>
    <message>
        <source>needs at least one of ll, l, h and hh</source>
        <translation>precisa de pelo menos um entre ll, l, h e hh</translation>
    </message>
    <message>
        <source>needs both tag and transfer, or neither</source>
        <translation>precisa de tag e transfer juntos, ou de nenhum dos dois</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>sem resposta</translation>
    </message>
    <message>
        <source>no answer. Check the address, the network cable and the firewall</source>
        <translation>sem resposta. Verifique o endereço, o cabo de rede e o firewall</translation>
    </message>
    <message>
        <source>no box is set</source>
        <translation>sem área-alvo definida</translation>
    </message>
    <message>
        <source>no checksum</source>
        <translation>sem checksum</translation>
    </message>
    <message>
        <source>no cycles</source>
        <translation>sem ciclos</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>sem dados</translation>
    </message>
    <message>
        <source>no data for {} s from {}. {} {}</source>
        <translation>sem dados há {} s de {}. {} {}</translation>
    </message>
    <message>
        <source>no enabled limit on {}</source>
        <translation>nenhum limite habilitado em {}</translation>
    </message>
    <message>
        <source>no grating answers on channel {}. Check the optical jumper and its connectors.</source>
        <translation>nenhuma rede responde no canal {}. Verifique o jumper óptico e os conectores.</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>sem enlace</translation>
    </message>
    <message>
        <source>no live data</source>
        <translation>sem dados ao vivo</translation>
    </message>
    <message>
        <source>no longer watched.</source>
        <translation>não é mais supervisionado.</translation>
    </message>
    <message>
        <source>no match</source>
        <translation>sem correspondência</translation>
    </message>
    <message>
        <source>no monitor answers</source>
        <translation>nenhum monitor responde</translation>
    </message>
    <message>
        <source>no network adapter could join the multicast group</source>
        <translation>nenhum adaptador de rede conseguiu entrar no grupo multicast</translation>
    </message>
    <message>
        <source>no peak</source>
        <translation>sem pico</translation>
    </message>
    <message>
        <source>no reading</source>
        <translation>sem leitura</translation>
    </message>
    <message>
        <source>no reply</source>
        <translation>sem resposta</translation>
    </message>
    <message>
        <source>no stretch is long enough</source>
        <translation>nenhum trecho é longo o bastante</translation>
    </message>
    <message>
        <source>no such port</source>
        <translation>a porta não existe</translation>
    </message>
    <message>
        <source>no such port. Check that its adapter is plugged in</source>
        <translation>porta inexistente. Verifique se o adaptador está conectado</translation>
    </message>
    <message>
        <source>no temperature</source>
        <translation>sem temperatura</translation>
    </message>
    <message>
        <source>no temperature sensor is healthy, so there are no stresses or loads. Check T1 to T4.</source>
        <translation>nenhum sensor de temperatura está bom, logo não há tensões nem cargas. Verifique T1 a T4.</translation>
    </message>
    <message>
        <source>no temperature, so no stresses or loads. Import the temperatures of these seconds.</source>
        <translation>sem temperatura, logo sem tensões nem cargas. Importe as temperaturas destes segundos.</translation>
    </message>
    <message>
        <source>no trusted GPS time precedes it</source>
        <translation>não há antes dela uma hora de GPS confiável</translation>
    </message>
    <message>
        <source>no valid sample for {} s. {}</source>
        <translation>sem amostra válida há {} s. {}</translation>
    </message>
    <message>
        <source>no valid time</source>
        <translation>sem hora válida</translation>
    </message>
    <message>
        <source>no wavelength has changed for {} s. Restart the interrogator.</source>
        <translation>nenhum comprimento de onda muda há {} s. Reinicie o interrogador.</translation>
    </message>
    <message>
        <source>no whole reply within {:g} s</source>
        <translation>sem resposta completa em {:g} s</translation>
    </message>
    <message>
        <source>none</source>
        <translation>nenhum</translation>
    </message>
    <message>
        <source>none can</source>
        <translation>nenhum explica</translation>
    </message>
    <message>
        <source>none is stored yet; a privileged user stores it</source>
        <translation>ainda não foi gravado; um usuário privilegiado o grava</translation>
    </message>
    <message>
        <source>none of its columns is a tag of {}</source>
        <translation>nenhuma das colunas é uma tag de {}</translation>
    </message>
    <message>
        <source>none; the computer&apos;s clock is used</source>
        <translation>ausente; usa-se o relógio do computador</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>normal</translation>
    </message>
    <message>
        <source>not an address of this computer</source>
        <translation>não é um endereço deste computador</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>não está pronto</translation>
    </message>
    <message>
        <source>not used</source>
        <translation>não usar</translation>
    </message>
    <message>
        <source>notice</source>
        <translation>aviso</translation>
    </message>
    <message>
        <source>off</source>
        <translation>desab.</translation>
    </message>
    <message>
        <source>on the edge, within the uncertainty</source>
        <translation>na borda, dentro da incerteza</translation>
    </message>
    <message>
        <source>online</source>
        <translation>online</translation>
    </message>
    <message>
        <source>only IPv4 multicast is read</source>
        <translation>só se lê multicast IPv4</translation>
    </message>
    <message>
        <source>open, but silent</source>
        <translation>aberto, mas em silêncio</translation>
    </message>
    <message>
        <source>optical switch</source>
        <translation>chave óptica</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>out of range</source>
        <translation>fora da faixa</translation>
    </message>
    <message>
        <source>out of range: {:.4f} nm means a temperature outside {}. Check its calibration.</source>
        <translation>fora da faixa: {:.4f} nm significa uma temperatura fora de {}. Verifique a calibração.</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>fora</translation>
    </message>
    <message>
        <source>outvoted</source>
        <translation>discrepante</translation>
    </message>
    <message>
        <source>overlap</source>
        <translation>sobreposição</translation>
    </message>
    <message>
        <source>own curve: m {:g}, log a {:g}, k {:g}</source>
        <translation>curva própria: m {:g}, log a {:g}, k {:g}</translation>
    </message>
    <message>
        <source>pair {} lies furthest from the plane, by {:.1f} MPa; at most {:g} passes</source>
        <translation>o par {} é o mais afastado do plano, em {:.1f} MPa; aprova até {:g}</translation>
    </message>
    <message>
        <source>pass</source>
        <translation>aprovado</translation>
    </message>
    <message>
        <source>password changed</source>
        <translation>senha alterada</translation>
    </message>
    <message>
        <source>password recovered</source>
        <translation>senha recuperada</translation>
    </message>
    <message>
        <source>password reset</source>
        <translation>senha redefinida</translation>
    </message>
    <message>
        <source>past yield</source>
        <translation>acima do escoamento</translation>
    </message>
    <message>
        <source>per °C, such as 1.17e-5</source>
        <translation>por °C, como 1,17e-5</translation>
    </message>
    <message>
        <source>period</source>
        <translation>período</translation>
    </message>
    <message>
        <source>pitch</source>
        <translation>pitch</translation>
    </message>
    <message>
        <source>pitch {:+.4g}°</source>
        <translation>pitch {:+.4g}°</translation>
    </message>
    <message>
        <source>poll_hz must be 1 with an optical switch, which takes most of a second</source>
        <translation>poll_hz deve ser 1 com chave óptica, que leva quase um segundo</translation>
    </message>
    <message>
        <source>port {} is not between 1 and 65535</source>
        <translation>a porta {} não está entre 1 e 65535</translation>
    </message>
    <message>
        <source>position {} was answered {}</source>
        <translation>a posição {} teve como resposta {}</translation>
    </message>
    <message>
        <source>privileged</source>
        <translation>privilegiado</translation>
    </message>
    <message>
        <source>raised</source>
        <translation>disparado</translation>
    </message>
    <message>
        <source>readings screened</source>
        <translation>leituras descartadas</translation>
    </message>
    <message>
        <source>recovery code renewed</source>
        <translation>código de recuperação renovado</translation>
    </message>
    <message>
        <source>redundant</source>
        <translation>redundante</translation>
    </message>
    <message>
        <source>refused by this computer&apos;s firewall, or reserved by another program</source>
        <translation>recusada pelo firewall deste computador, ou reservada por outro programa</translation>
    </message>
    <message>
        <source>repeated sweep</source>
        <translation>varredura repetida</translation>
    </message>
    <message>
        <source>reprocessing finished</source>
        <translation>reprocessamento concluído</translation>
    </message>
    <message>
        <source>reprocessing started</source>
        <translation>reprocessamento iniciado</translation>
    </message>
    <message>
        <source>restored</source>
        <translation>restauração</translation>
    </message>
    <message>
        <source>retired</source>
        <translation>desativado</translation>
    </message>
    <message>
        <source>returned</source>
        <translation>normalizado</translation>
    </message>
    <message>
        <source>returned, unacknowledged</source>
        <translation>normalizado, não reconhecido</translation>
    </message>
    <message>
        <source>riser confirmed</source>
        <translation>riser confirmado</translation>
    </message>
    <message>
        <source>riser connected</source>
        <translation>riser conectado</translation>
    </message>
    <message>
        <source>riser disconnected</source>
        <translation>riser desconectado</translation>
    </message>
    <message>
        <source>riser {}, the hour from {}</source>
        <translation>riser {}, a hora a partir de {}</translation>
    </message>
    <message>
        <source>roll</source>
        <translation>roll</translation>
    </message>
    <message>
        <source>s of one value</source>
        <translation>s com o mesmo valor</translation>
    </message>
    <message>
        <source>s of screening</source>
        <translation>s de descarte</translation>
    </message>
    <message>
        <source>screened</source>
        <translation>descartado</translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation>ponto e vírgula</translation>
    </message>
    <message>
        <source>sentences look cut, or lack the checksum that the checksum policy asks for</source>
        <translation>as sentenças parecem cortadas, ou não têm o checksum exigido</translation>
    </message>
    <message>
        <source>shared sensors</source>
        <translation>sensores compartilhados</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>em silêncio</translation>
    </message>
    <message>
        <source>state {}</source>
        <translation>estado {}</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>parado</translation>
    </message>
    <message>
        <source>stress calculation</source>
        <translation>cálculo de tensões</translation>
    </message>
    <message>
        <source>such as -03:00</source>
        <translation>por exemplo, -03:00</translation>
    </message>
    <message>
        <source>supply: name</source>
        <translation>supply: o nome</translation>
    </message>
    <message>
        <source>supply: unit</source>
        <translation>supply: o endereço</translation>
    </message>
    <message>
        <source>switch.positions needs a position for each of {} branches</source>
        <translation>switch.positions precisa de uma posição para cada um dos {} ramos</translation>
    </message>
    <message>
        <source>switch.positions: position</source>
        <translation>switch.positions: a posição</translation>
    </message>
    <message>
        <source>tabs</source>
        <translation>tabulações</translation>
    </message>
    <message>
        <source>the beginning</source>
        <translation>o início</translation>
    </message>
    <message>
        <source>the connector of branch A</source>
        <translation>o conector do ramo A</translation>
    </message>
    <message>
        <source>the connector of branch B</source>
        <translation>o conector do ramo B</translation>
    </message>
    <message>
        <source>the fibre is broken between {} and {}. {}. Inspect the fibre there.</source>
        <translation>a fibra está rompida entre {} e {}. {}. Inspecione a fibra nesse trecho.</translation>
    </message>
    <message>
        <source>the file ends in the middle of this row</source>
        <translation>o arquivo termina no meio desta linha</translation>
    </message>
    <message>
        <source>the first number must be below the second</source>
        <translation>o primeiro número deve ser menor que o segundo</translation>
    </message>
    <message>
        <source>the gauges agree on a stress beyond the steel&apos;s yield, {:g} MPa. It is kept as a true load. Have the riser assessed.</source>
        <translation>os extensômetros concordam em uma tensão acima do escoamento do aço, {:g} MPa. Ela é mantida como carga real. Solicite uma avaliação do riser.</translation>
    </message>
    <message>
        <source>the mask has no field for {}</source>
        <translation>a máscara não tem campo para {}</translation>
    </message>
    <message>
        <source>the n in its tags, RIG_n_</source>
        <translation>o n das tags, RIG_n_</translation>
    </message>
    <message>
        <source>the peak counts do not fit its length</source>
        <translation>as contagens de picos não batem com o tamanho</translation>
    </message>
    <message>
        <source>the peaks header is cut short</source>
        <translation>o cabeçalho dos picos está cortado</translation>
    </message>
    <message>
        <source>the port is in use</source>
        <translation>a porta está em uso</translation>
    </message>
    <message>
        <source>the port is in use. Close the other program that has it, such as a terminal or a second RRMS</source>
        <translation>a porta está em uso. Feche o outro programa que a ocupa, como um terminal ou outro RRMS</translation>
    </message>
    <message>
        <source>the port refuses these settings: {}</source>
        <translation>a porta recusa estes ajustes: {}</translation>
    </message>
    <message>
        <source>the sensor flags its {} as invalid</source>
        <translation>o sensor marca o seu {} como inválido</translation>
    </message>
    <message>
        <source>the wall</source>
        <translation>a parede</translation>
    </message>
    <message>
        <source>the {} field is empty</source>
        <translation>o campo {} está vazio</translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation>o arquivo não existe</translation>
    </message>
    <message>
        <source>time step</source>
        <translation>salto de hora</translation>
    </message>
    <message>
        <source>timed out</source>
        <translation>tempo esgotado</translation>
    </message>
    <message>
        <source>timeout</source>
        <translation>timeout</translation>
    </message>
    <message>
        <source>times the others&apos; own scatter</source>
        <translation>vezes a dispersão dos demais</translation>
    </message>
    <message>
        <source>to</source>
        <translation>a</translation>
    </message>
    <message>
        <source>today</source>
        <translation>hoje</translation>
    </message>
    <message>
        <source>too few pairs</source>
        <translation>poucos pares</translation>
    </message>
    <message>
        <source>two encodings are mixed. Save it as UTF-8</source>
        <translation>há duas codificações misturadas. Salve como UTF-8</translation>
    </message>
    <message>
        <source>unacknowledged</source>
        <translation>não reconhecido</translation>
    </message>
    <message>
        <source>unchecked</source>
        <translation>sem conferência</translation>
    </message>
    <message>
        <source>unit {} answered for unit {}</source>
        <translation>o endereço {} respondeu pelo endereço {}</translation>
    </message>
    <message>
        <source>unreliable: too many gaps</source>
        <translation>não confiável: lacunas demais</translation>
    </message>
    <message>
        <source>up to 50</source>
        <translation>até 50</translation>
    </message>
    <message>
        <source>version {}; the samples were made with {}</source>
        <translation>versão {}; as amostras foram geradas com {}</translation>
    </message>
    <message>
        <source>voltage_register and current_register must differ, by less than 100</source>
        <translation>voltage_register e current_register devem diferir, em menos de 100</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>aguardando</translation>
    </message>
    <message>
        <source>warming up</source>
        <translation>aquecendo</translation>
    </message>
    <message>
        <source>week rollover</source>
        <translation>virada de semana</translation>
    </message>
    <message>
        <source>window_nm of {} and {} overlap</source>
        <translation>window_nm de {} e {} se sobrepõem</translation>
    </message>
    <message>
        <source>with cathodic protection</source>
        <translation>com proteção catódica</translation>
    </message>
    <message>
        <source>with its calibrations in force from</source>
        <translation>com calibrações vigentes desde</translation>
    </message>
    <message>
        <source>within {:.0%} of the design&apos;s {:.0f} kN</source>
        <translation>a até {:.0%} dos {:.0f} kN de projeto</translation>
    </message>
    <message>
        <source>within {:g}° of the design&apos;s {:g}°</source>
        <translation>a até {:g}° dos {:g}° de projeto</translation>
    </message>
    <message>
        <source>wrong checksum</source>
        <translation>checksum errado</translation>
    </message>
    <message>
        <source>wrong position</source>
        <translation>posição errada</translation>
    </message>
    <message>
        <source>wrong unit</source>
        <translation>unidade errada</translation>
    </message>
    <message>
        <source>year first</source>
        <translation>o ano primeiro</translation>
    </message>
    <message>
        <source>yyyy-mm-dd hh:mm</source>
        <translation>aaaa-mm-dd hh:mm</translation>
    </message>
    <message>
        <source>zero_nm of {} is more than 5 nm outside its window_nm</source>
        <translation>zero_nm de {} está a mais de 5 nm fora de window_nm</translation>
    </message>
    <message>
        <source>{:.0%} of its headings are those of the SDU of {}, not of {}.</source>
        <translation>{:.0%} dos seus aproamentos são os da SDU de {}, e não de {}.</translation>
    </message>
    <message>
        <source>{:.0%} of the samples have GPS time, or a file&apos;s</source>
        <translation>{:.0%} das amostras têm hora do GPS, ou de um arquivo</translation>
    </message>
    <message>
        <source>{:.0%}, beyond it</source>
        <translation>{:.0%}, ultrapassado</translation>
    </message>
    <message>
        <source>{:.1f} GB is free, below {:g} GB. Free some space.</source>
        <translation>há {:.1f} GB livres, menos de {:g} GB. Libere espaço.</translation>
    </message>
    <message>
        <source>{:.1f} to {:.1f} °C; they should agree within {:g} °C</source>
        <translation>{:.1f} a {:.1f} °C; devem concordar dentro de {:g} °C</translation>
    </message>
    <message>
        <source>{:.2f} A is above {:g} A. Check for a short circuit or water ingress.</source>
        <translation>{:.2f} A está acima de {:g} A. Procure curto-circuito ou entrada de água.</translation>
    </message>
    <message>
        <source>{:.2f} GB used of {:g} GB.</source>
        <translation>{:.2f} GB usados de {:g} GB.</translation>
    </message>
    <message>
        <source>{:.2f} V is outside {:g} to {:g} V. Check the RDCT&apos;s supply and the jumper.</source>
        <translation>{:.2f} V está fora de {:g} a {:g} V. Verifique a fonte da RDCT e o jumper.</translation>
    </message>
    <message>
        <source>{:.2f}° with a spread of {:.2f}°; at most {:g}° passes</source>
        <translation>{:.2f}° com dispersão de {:.2f}°; aprova até {:g}°</translation>
    </message>
    <message>
        <source>{:.2g} {} on {}; at most {:g} passes</source>
        <translation>{:.2g} {} em {}; aprova até {:g}</translation>
    </message>
    <message>
        <source>{:g} %, {:.1f} V, {:g} °C, {}. About {:.1f} h left of the {:g} h autonomy.</source>
        <translation>{:g} %, {:.1f} V, {:g} °C, {}. Restam cerca de {:.1f} h da autonomia de {:g} h.</translation>
    </message>
    <message>
        <source>{:g} to {:g} °C</source>
        <translation>{:g} a {:g} °C</translation>
    </message>
    <message>
        <source>{:g}° is stored; it should be within {:g}° of the measured one</source>
        <translation>está gravado {:g}°; deve ficar a até {:g}° do medido</translation>
    </message>
    <message>
        <source>{} &apos;{}&apos; is not a number</source>
        <translation>{} &apos;{}&apos; não é um número</translation>
    </message>
    <message>
        <source>{} &apos;{},{}&apos; has no clear sign</source>
        <translation>{} &apos;{},{}&apos; não tem sinal claro</translation>
    </message>
    <message>
        <source>{} A limit awaits acknowledgment. Log in.</source>
        <translation>{} Um limite aguarda reconhecimento. Entre.</translation>
    </message>
    <message>
        <source>{} Check the sensor, the mask and the baud rate.</source>
        <translation>{} Verifique o sensor, a máscara e a velocidade.</translation>
    </message>
    <message>
        <source>{} It was kept all the same, since it holds all that can be read.</source>
        <translation>{} Ele foi mantido mesmo assim, pois contém tudo o que ainda se pode ler.</translation>
    </message>
    <message>
        <source>{} Its samples are held back. Check where the RDCT is plugged in. If the SDU was changed, assign it under TID, Known devices, or with &apos;rrms devices assign &quot;{}&quot; --riser {}&apos;.</source>
        <translation>{} Suas amostras estão retidas. Confira onde a RDCT está conectada. Se a SDU foi trocada, atribua-o em TID, Dispositivos conhecidos, ou com &apos;rrms devices assign &quot;{}&quot; --riser {}&apos;.</translation>
    </message>
    <message>
        <source>{} Stalled</source>
        <translation>{} Travado</translation>
    </message>
    <message>
        <source>{} The download stopped at {:.0%}; the next one resumes there.</source>
        <translation>{} A transferência parou em {:.0%}; a próxima continua dali.</translation>
    </message>
    <message>
        <source>{} The firewall must let other computers reach that port.</source>
        <translation>{} O firewall deve permitir que outros computadores acessem essa porta.</translation>
    </message>
    <message>
        <source>{} There is no keyring, so its certificate will change at the next start.</source>
        <translation>{} Não há cofre de senhas, logo o certificado mudará na próxima partida.</translation>
    </message>
    <message>
        <source>{} already carries {}</source>
        <translation>{} já transporta {}</translation>
    </message>
    <message>
        <source>{} already exists. Choose another name.</source>
        <translation>{} já existe. Escolha outro nome.</translation>
    </message>
    <message>
        <source>{} belongs to riser {}, not to riser {}.</source>
        <translation>{} é do riser {}, não do riser {}.</translation>
    </message>
    <message>
        <source>{} bytes</source>
        <translation>{} bytes</translation>
    </message>
    <message>
        <source>{} cannot be read on this loop</source>
        <translation>Não é possível ler {} neste laço</translation>
    </message>
    <message>
        <source>{} changed so often that only its first {} events were logged.</source>
        <translation>{} mudou tantas vezes que só os primeiros {} eventos foram registrados.</translation>
    </message>
    <message>
        <source>{} differs from its checksum in {}: it is damaged or incomplete.</source>
        <translation>{} não confere com o checksum em {}: está danificado ou incompleto.</translation>
    </message>
    <message>
        <source>{} does not say where the optical switch stood, so the loops cannot be told apart.</source>
        <translation>{} não informa a posição da chave óptica, logo não é possível distinguir os laços.</translation>
    </message>
    <message>
        <source>{} excluded intervals came with it.</source>
        <translation>{} intervalos expurgados vieram junto.</translation>
    </message>
    <message>
        <source>{} gives no valid time. {}</source>
        <translation>{} não fornece hora válida. {}</translation>
    </message>
    <message>
        <source>{} has a calibration on each of {}. Keep one sheet a file.</source>
        <translation>{} tem uma calibração em cada uma de {}. Deixe uma planilha por arquivo.</translation>
    </message>
    <message>
        <source>{} has a column twice: {}.</source>
        <translation>{} tem uma coluna repetida: {}.</translation>
    </message>
    <message>
        <source>{} has a sheet of {} rows by {} columns, which is too large. Delete stray cells, or save it as CSV.</source>
        <translation>{} tem uma planilha de {} linhas por {} colunas, grande demais. Apague as células perdidas, ou salve como CSV.</translation>
    </message>
    <message>
        <source>{} has a sign letter for a value that it does not hold</source>
        <translation>{} tem letra de sinal para um valor que não contém</translation>
    </message>
    <message>
        <source>{} has a sound structure, but no .sha256 file to check its values by.</source>
        <translation>{} tem a estrutura íntegra, mas não há arquivo .sha256 para conferir os valores.</translation>
    </message>
    <message>
        <source>{} has a working database. Log in to restore over it.</source>
        <translation>{} tem um banco de dados em funcionamento. Entre para restaurar sobre ele.</translation>
    </message>
    <message>
        <source>{} has changed since it was downloaded. Download it again.</source>
        <translation>{} mudou desde que foi baixado. Baixe de novo.</translation>
    </message>
    <message>
        <source>{} has no column such as &apos;Top tension max (kN)&apos; or &apos;Top angle min (deg)&apos;.</source>
        <translation>{} não tem coluna como &apos;Tração máx (kN)&apos; ou &apos;Ângulo mín (graus)&apos;.</translation>
    </message>
    <message>
        <source>{} has no column {}.</source>
        <translation>{} não tem a coluna {}.</translation>
    </message>
    <message>
        <source>{} has no data in that interval. It has data from {} to {} UTC.</source>
        <translation>{} não tem dados nesse intervalo. Há dados de {} a {} UTC.</translation>
    </message>
    <message>
        <source>{} has no data yet. Acquire or import some first.</source>
        <translation>{} ainda não tem dados. Adquira ou importe antes.</translation>
    </message>
    <message>
        <source>{} has no date and time: neither logger prefixes nor valid ZDA or RMC sentences.</source>
        <translation>{} não tem data e hora: nem prefixos do registrador, nem sentenças ZDA ou RMC válidas.</translation>
    </message>
    <message>
        <source>{} has no design data. A privileged user enters it under Setup, Design.</source>
        <translation>{} não tem dados de projeto. Um usuário privilegiado os informa em Configuração, Projeto.</translation>
    </message>
    <message>
        <source>{} has no header row with {}, c0, c1.</source>
        <translation>{} não tem linha de cabeçalho com {}, c0, c1.</translation>
    </message>
    <message>
        <source>{} has no load cases in service under a &apos;Load case&apos; heading.</source>
        <translation>{} não tem casos de carga em serviço sob um título &apos;Caso de carga&apos;.</translation>
    </message>
    <message>
        <source>{} has no samples in that interval.</source>
        <translation>{} não tem amostras nesse intervalo.</translation>
    </message>
    <message>
        <source>{} has no sensor or pipe configured for some columns.</source>
        <translation>{} não tem sensor ou tubo configurado para algumas colunas.</translation>
    </message>
    <message>
        <source>{} has no sheet &apos;{}&apos; with a table.</source>
        <translation>{} não tem uma planilha &apos;{}&apos; com tabela.</translation>
    </message>
    <message>
        <source>{} has no strain gauges.</source>
        <translation>{} não tem extensômetros.</translation>
    </message>
    <message>
        <source>{} has no usable sentence for the masks of {} ({} and {}). It holds: {}.</source>
        <translation>{} não tem sentença utilizável para as máscaras de {} ({} e {}). Contém: {}.</translation>
    </message>
    <message>
        <source>{} has no usable top angle in that interval.</source>
        <translation>{} não tem ângulo de topo utilizável nesse intervalo.</translation>
    </message>
    <message>
        <source>{} has no usable value. Nothing was stored.</source>
        <translation>{} não tem valor utilizável. Nada foi gravado.</translation>
    </message>
    <message>
        <source>{} has two columns for {}. Leave one out (--map &quot;{}=&quot;).</source>
        <translation>{} tem duas colunas para {}. Deixe uma de fora (--map &quot;{}=&quot;).</translation>
    </message>
    <message>
        <source>{} has two units, &apos;{}&apos; and &apos;{}&apos;.</source>
        <translation>{} tem duas unidades, &apos;{}&apos; e &apos;{}&apos;.</translation>
    </message>
    <message>
        <source>{} has {} columns; a table may have {} at most.</source>
        <translation>{} tem {} colunas; uma tabela pode ter no máximo {}.</translation>
    </message>
    <message>
        <source>{} holds FBG peaks, but {} has no strain gauges configured.</source>
        <translation>{} contém picos FBG, mas {} não tem extensômetros configurados.</translation>
    </message>
    <message>
        <source>{} holds no configuration. Nothing changed.</source>
        <translation>{} não contém configuração. Nada mudou.</translation>
    </message>
    <message>
        <source>{} holds no samples.</source>
        <translation>{} não contém amostras.</translation>
    </message>
    <message>
        <source>{} holds riser {}, not riser {}. Import it there, or confirm that it belongs here (--from-riser {}).</source>
        <translation>{} contém o riser {}, não o riser {}. Importe-o lá, ou confirme que ele pertence a este (--from-riser {}).</translation>
    </message>
    <message>
        <source>{} holds several risers ({}). Give each its own file.</source>
        <translation>{} contém vários risers ({}). Use um arquivo para cada um.</translation>
    </message>
    <message>
        <source>{} is a campaign file, not a backup. Merge it instead.</source>
        <translation>{} é um arquivo de campanha, não uma cópia de segurança. Mescle-o.</translation>
    </message>
    <message>
        <source>{} is a database. If it is a campaign file, merge it (&apos;rrms campaign merge&apos;).</source>
        <translation>{} é um banco de dados. Se for um arquivo de campanha, mescle-o (&apos;rrms campaign merge&apos;).</translation>
    </message>
    <message>
        <source>{} is a temporary condition, and was left out.</source>
        <translation>{} é uma condição temporária e ficou de fora.</translation>
    </message>
    <message>
        <source>{} is already set up.</source>
        <translation>{} já está configurado.</translation>
    </message>
    <message>
        <source>{} is also set to {} baud {}; a port has one speed</source>
        <translation>{} também está ajustada para {} baud {}; uma porta tem uma só velocidade</translation>
    </message>
    <message>
        <source>{} is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx.</source>
        <translation>{} é um arquivo compactado, mas não uma pasta .xlsx. Descompacte-o, ou salve como .xlsx.</translation>
    </message>
    <message>
        <source>{} is at {:g} %, below {} %. Charge it.</source>
        <translation>{} está em {:g} %, abaixo de {} %. Carregue-a.</translation>
    </message>
    <message>
        <source>{} is at {:g} °C, above {} °C. Stop charging and let it cool.</source>
        <translation>{} está a {:g} °C, acima de {} °C. Pare a carga e deixe esfriar.</translation>
    </message>
    <message>
        <source>{} is damaged: {}</source>
        <translation>{} está danificado: {}</translation>
    </message>
    <message>
        <source>{} is down ({}).</source>
        <translation>{} está fora do ar ({}).</translation>
    </message>
    <message>
        <source>{} is empty.</source>
        <translation>{} está vazio.</translation>
    </message>
    <message>
        <source>{} is from a newer release of RRMS. Install that one to open it.</source>
        <translation>{} é de uma versão mais nova do RRMS. Instale essa versão para abri-lo.</translation>
    </message>
    <message>
        <source>{} is in &apos;{}&apos; and the mask has no scale</source>
        <translation>{} está em &apos;{}&apos; e a máscara não tem escala</translation>
    </message>
    <message>
        <source>{} is in &apos;{}&apos;, which cannot be converted to {}.</source>
        <translation>{} está em &apos;{}&apos;, que não pode ser convertido para {}.</translation>
    </message>
    <message>
        <source>{} is larger than {} MB, so it is not the file wanted here.</source>
        <translation>{} tem mais de {} MB, logo não é o arquivo esperado aqui.</translation>
    </message>
    <message>
        <source>{} is not a readable workbook: {}.</source>
        <translation>{} não é uma pasta de trabalho legível: {}.</translation>
    </message>
    <message>
        <source>{} is not a table with a header row, an NMEA dump or an ENLIGHT peak file.</source>
        <translation>{} não é uma tabela com cabeçalho, um registro NMEA nem um arquivo de picos do ENLIGHT.</translation>
    </message>
    <message>
        <source>{} is not a table: {}.</source>
        <translation>{} não é uma tabela: {}.</translation>
    </message>
    <message>
        <source>{} is not a text file.</source>
        <translation>{} não é um arquivo de texto.</translation>
    </message>
    <message>
        <source>{} is not a whole calibration:
{}</source>
        <translation>{} não é uma calibração completa:
{}</translation>
    </message>
    <message>
        <source>{} is not an RRMS database. It was left untouched.</source>
        <translation>{} não é um banco de dados do RRMS. Não foi alterado.</translation>
    </message>
    <message>
        <source>{} is not valid TOML: {}. Nothing changed.</source>
        <translation>{} não é TOML válido: {}. Nada mudou.</translation>
    </message>
    <message>
        <source>{} is not whole. These parts of it are damaged: {}.</source>
        <translation>{} não está íntegro. Estas partes estão corrompidas: {}.</translation>
    </message>
    <message>
        <source>{} is open but silent.</source>
        <translation>{} está aberto, mas em silêncio.</translation>
    </message>
    <message>
        <source>{} is open but silent. The firewall must let RRMS receive on UDP port {}.</source>
        <translation>{} está aberta, mas sem tráfego. O firewall deve permitir que o RRMS receba na porta UDP {}.</translation>
    </message>
    <message>
        <source>{} is the database in use. Choose another file.</source>
        <translation>{} é o banco de dados em uso. Escolha outro arquivo.</translation>
    </message>
    <message>
        <source>{} is the last privileged account. Add another one first.</source>
        <translation>{} é a última conta privilegiada. Crie outra antes.</translation>
    </message>
    <message>
        <source>{} is whole.</source>
        <translation>{} está íntegro.</translation>
    </message>
    <message>
        <source>{} is {}.</source>
        <translation>{} é {}.</translation>
    </message>
    <message>
        <source>{} limit events were added to the log.</source>
        <translation>{} eventos de limite foram acrescentados ao registro.</translation>
    </message>
    <message>
        <source>{} loop</source>
        <translation>laço {}</translation>
    </message>
    <message>
        <source>{} more are in the limit log.</source>
        <translation>Há mais {} no registro de limites.</translation>
    </message>
    <message>
        <source>{} must be a whole number from {} to {}.</source>
        <translation>{} deve ser um número inteiro de {} a {}.</translation>
    </message>
    <message>
        <source>{} must be below {}</source>
        <translation>{} deve ser menor que {}</translation>
    </message>
    <message>
        <source>{} needs {}</source>
        <translation>{} precisa de {}</translation>
    </message>
    <message>
        <source>{} new, {} active</source>
        <translation>{} novos, {} ativos</translation>
    </message>
    <message>
        <source>{} of 8 strain pairs are healthy and {} are needed, so there are no stresses or loads. Check the faulty gratings, or enable more pairs.</source>
        <translation>{} dos 8 pares estão bons e são precisos {}, logo não há tensões nem cargas. Verifique as redes com defeito, ou habilite mais pares.</translation>
    </message>
    <message>
        <source>{} of {} s ({:.1%})</source>
        <translation>{} de {} s ({:.1%})</translation>
    </message>
    <message>
        <source>{} of {} zeros were changed, from readings that varied by up to {:.1f} pm. Press Save to put them in use.</source>
        <translation>{} de {} zeros foram alterados, com leituras que variaram até {:.1f} pm. Pressione Salvar para pô-los em uso.</translation>
    </message>
    <message>
        <source>{} on {}</source>
        <translation>{} em {}</translation>
    </message>
    <message>
        <source>{} order</source>
        <translation>ordem de {}</translation>
    </message>
    <message>
        <source>{} samples could not be stored. {}</source>
        <translation>{} amostras não puderam ser gravadas. {}</translation>
    </message>
    <message>
        <source>{} screened</source>
        <translation>{} descartado</translation>
    </message>
    <message>
        <source>{} seconds gained readings and kept their results. Reprocess to use those readings.</source>
        <translation>{} segundos ganharam leituras e mantiveram seus resultados. Reprocesse para usar essas leituras.</translation>
    </message>
    <message>
        <source>{} seconds of stress were never screened. Reprocess those that have readings.</source>
        <translation>{} segundos de tensão nunca passaram pela triagem. Reprocesse os que têm leituras.</translation>
    </message>
    <message>
        <source>{} seconds were computed with another calibration than their date gives. Reprocess them.</source>
        <translation>{} segundos foram calculados com uma calibração diferente da vigente na sua data. Reprocesse-os.</translation>
    </message>
    <message>
        <source>{} supply</source>
        <translation>fonte: {}</translation>
    </message>
    <message>
        <source>{} supply current</source>
        <translation>Corrente da fonte: {}</translation>
    </message>
    <message>
        <source>{} supply voltage</source>
        <translation>Tensão da fonte: {}</translation>
    </message>
    <message>
        <source>{} takes no {}</source>
        <translation>{} não aceita {}</translation>
    </message>
    <message>
        <source>{} takes the same quantity from two fields</source>
        <translation>{} lê a mesma grandeza de dois campos</translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation>{} a {}</translation>
    </message>
    <message>
        <source>{} unpacks to more than {} MB. Save it as CSV.</source>
        <translation>{} descompactado tem mais de {} MB. Salve como CSV.</translation>
    </message>
    <message>
        <source>{} was changed elsewhere meanwhile. Discard, then edit it again.</source>
        <translation>{} foi alterado em outro lugar nesse meio-tempo. Descarte e edite de novo.</translation>
    </message>
    <message>
        <source>{} was {} by {}.</source>
        <translation>{} foi {} por {}.</translation>
    </message>
    <message>
        <source>{} will no longer be acquired. Its history stays.</source>
        <translation>{} deixará de ser adquirido. O histórico fica.</translation>
    </message>
    <message>
        <source>{} will not be recorded or checked until it is connected again.</source>
        <translation>{} não será gravado nem verificado até ser conectado de novo.</translation>
    </message>
    <message>
        <source>{} {:g} is outside {} to {} deg</source>
        <translation>{} {:g} está fora de {} a {} graus</translation>
    </message>
    <message>
        <source>{} {} appears more than once</source>
        <translation>{} {} aparece mais de uma vez</translation>
    </message>
    <message>
        <source>{} {} limit(s)</source>
        <translation>{} {} limite(s)</translation>
    </message>
    <message>
        <source>{} {} of {} links down</source>
        <translation>{} {} de {} enlaces fora do ar</translation>
    </message>
    <message>
        <source>{} {} samples that were held back, from another SDU, were not stored.</source>
        <translation>{} {} amostras retidas, de outra SDU, não foram gravadas.</translation>
    </message>
    <message>
        <source>{} {} samples wait in memory and {} were lost. Check the disk; do not close RRMS.</source>
        <translation>{} {} amostras aguardam na memória e {} foram perdidas. Verifique o disco; não feche o RRMS.</translation>
    </message>
    <message>
        <source>{} {}, firmware {}</source>
        <translation>{} {}, firmware {}</translation>
    </message>
    <message>
        <source>{}, and samples are marked so. {} Check the vessel&apos;s GPS feed.</source>
        <translation>{}, e as amostras ficam marcadas assim. {} Verifique o sinal de GPS da embarcação.</translation>
    </message>
    <message>
        <source>{}, at {} UTC</source>
        <translation>{}, em {} UTC</translation>
    </message>
    <message>
        <source>{}, not {}</source>
        <translation>{}, e não {}</translation>
    </message>
    <message>
        <source>{}, row {}</source>
        <translation>{}, linha {}</translation>
    </message>
    <message>
        <source>{}, row {} ({}): {}.</source>
        <translation>{}, linha {} ({}): {}.</translation>
    </message>
    <message>
        <source>{}, row {}: &apos;{}&apos; is not L1-L8, H1-H8 or T1-T4.</source>
        <translation>{}, linha {}: &apos;{}&apos; não é L1-L8, H1-H8 nem T1-T4.</translation>
    </message>
    <message>
        <source>{}, row {}: a line may have {} bytes at most.</source>
        <translation>{}, linha {}: uma linha pode ter no máximo {} bytes.</translation>
    </message>
    <message>
        <source>{}, row {}: a second, different header. Split the file there.</source>
        <translation>{}, linha {}: um segundo cabeçalho, diferente. Divida o arquivo nesse ponto.</translation>
    </message>
    <message>
        <source>{}, row {}: more cells than the header has. Check its separators.</source>
        <translation>{}, linha {}: mais células que o cabeçalho. Verifique os separadores.</translation>
    </message>
    <message>
        <source>{}, row {}: {}.</source>
        <translation>{}, linha {}: {}.</translation>
    </message>
    <message>
        <source>{}, with the opposite sign</source>
        <translation>{}, com o sinal oposto</translation>
    </message>
    <message>
        <source>{}. Restart the interrogator.</source>
        <translation>{}. Reinicie o interrogador.</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is not a number</source>
        <translation>{}: &apos;{}&apos; não é um número</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is read as thousands only if the decimal mark is chosen (--decimal)</source>
        <translation>{}: &apos;{}&apos; só é lido como milhares se o separador decimal for escolhido (--decimal)</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; may hold a decimal mark or a thousands separator. Choose (--decimal point or comma).</source>
        <translation>{}: &apos;{}&apos; pode ter separador decimal ou de milhar. Escolha (--decimal point ou comma).</translation>
    </message>
    <message>
        <source>{}: give {} a condition: normal, extreme, abnormal or temporary, in a &apos;Condition&apos; column.</source>
        <translation>{}: dê a {} uma condição (normal, extrema, anormal ou temporária) em uma coluna &apos;Condição&apos;.</translation>
    </message>
    <message>
        <source>{}: the order of day and month in &apos;{}&apos; cannot be told. Choose it (--date-order dmy, mdy or ymd).</source>
        <translation>{}: não é possível saber a ordem do dia e do mês em &apos;{}&apos;. Escolha-a (--date-order dmy, mdy ou ymd).</translation>
    </message>
    <message>
        <source>{}: the sheets &apos;{}&apos; and &apos;{}&apos; differ on {} at {} UTC. Choose one sheet (--sheet &quot;{}&quot;).</source>
        <translation>{}: as planilhas &apos;{}&apos; e &apos;{}&apos; divergem em {} em {} UTC. Escolha uma planilha (--sheet &quot;{}&quot;).</translation>
    </message>
    <message>
        <source>{}: the value never changes</source>
        <translation>{}: o valor nunca muda</translation>
    </message>
    <message>
        <source>{}: times such as &apos;{}&apos; do not tell seconds apart, and several rows share one. Save the file again with seconds shown.</source>
        <translation>{}: horários como &apos;{}&apos; não distinguem os segundos, e várias linhas têm o mesmo. Salve o arquivo de novo mostrando os segundos.</translation>
    </message>
    <message>
        <source>{}: which column holds the date and time cannot be told. Name it (--map &quot;COLUMN=time&quot;).</source>
        <translation>{}: não é possível saber qual coluna tem a data e a hora. Indique-a (--map &quot;COLUNA=time&quot;).</translation>
    </message>
    <message>
        <source>{}: {:g} is outside {}</source>
        <translation>{}: {:g} está fora de {}</translation>
    </message>
    <message>
        <source>{}: {} is a logger&apos;s mark for no reading</source>
        <translation>{}: {} é a marca de um registrador para falta de leitura</translation>
    </message>
    <message>
        <source>{}: {} more were rejected.</source>
        <translation>{}: mais {} foram rejeitados.</translation>
    </message>
    <message>
        <source>{}: {} stays below 0.01, so it looks like strain rather than µε. State its unit (--map &quot;{}={} [strain]&quot;).</source>
        <translation>{}: {} fica abaixo de 0,01 e parece estar em m/m, não em µε. Informe a unidade (--map &quot;{}={} [strain]&quot;).</translation>
    </message>
    <message>
        <source>{}: {}. Check its settings and its power.</source>
        <translation>{}: {}. Verifique os ajustes e a alimentação.</translation>
    </message>
    <message>
        <source>{}: {}. It has {}. Say which column is which (--map &quot;COLUMN=TAG&quot;).</source>
        <translation>{}: {}. Ele tem {}. Diga o que é cada coluna (--map &quot;COLUNA=TAG&quot;).</translation>
    </message>
    <message>
        <source>{}; SCF {:g}; thickness {:g} mm</source>
        <translation>{}; SCF {:g}; espessura {:g} mm</translation>
    </message>
    <message>
        <source>{}; m {:g} beyond {:g} cycles</source>
        <translation>{}; m {:g} além de {:g} ciclos</translation>
    </message>
    <message>
        <source>°C from what the others say</source>
        <translation>°C em relação aos demais</translation>
    </message>
    <message>
        <source>µε from what the others say</source>
        <translation>µε em relação aos demais</translation>
    </message>
    <message>
        <source>β assumes that the riser lies along its configured azimuth, {:g}°. Its spread is one standard deviation.</source>
        <translation>β supõe que o riser esteja no azimute configurado, {:g}°. A dispersão é um desvio-padrão.</translation>
    </message>
</context>
</TS>
