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
        <source>&apos;{}&apos; is in an hour that {} skipped or repeated. Give the offset</source>
        <translation>&apos;{}&apos; cai em uma hora que {} pulou ou repetiu. Informe a diferença para UTC</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is neither a preset ({}) nor a template starting with $</source>
        <translation>&apos;{}&apos; não é uma máscara predefinida ({}) nem um modelo iniciado por $</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a compass point, degrees, or all</source>
        <translation>&apos;{}&apos; não é ponto cardeal, graus nem todas</translation>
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
        <translation>&apos;{}&apos; não é um alarme de sistema desta instalação</translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a live limit of this site, so nothing was shelved. Check its id.</source>
        <translation>&apos;{}&apos; não é um alarme em tempo real desta instalação, e nada foi inibido. Confira o id.</translation>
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
        <translation>&apos;{}&apos; não é data e hora. Escreva 14/03/2026 08:00 ou 2026-03-14T08:00:00Z.</translation>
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
        <source>&apos;{}&apos; is not one of {}.</source>
        <translation>&apos;{}&apos; não é uma das opções {}.</translation>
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
        <source>1. Name the ports and addresses</source>
        <translation>1. Informe as portas e os endereços</translation>
    </message>
    <message>
        <source>1. Plug in, and see every link OK</source>
        <translation>1. Conecte e confira os links</translation>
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
        <source>2. Check what each one is</source>
        <translation>2. Confira o que foi encontrado</translation>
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
        <source>3. Describe the riser</source>
        <translation>3. Descreva o riser</translation>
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
        <translation>O backup contém tudo, inclusive as contas, e é feito sem parar a aquisição. Guarde-o em outro disco, com o arquivo .sha256.</translation>
    </message>
    <message>
        <source>A calm and a rough day are the 10th and 90th percentiles of the days with data.</source>
        <translation>O dia calmo e o dia severo são os percentis 10 e 90 dos dias com dados.</translation>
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
        <source>A common account shelves for {} h at most. Choose less, or ask a privileged user.</source>
        <translation>Uma conta comum inibe por até {} h. Reduza o prazo ou peça a um usuário privilegiado.</translation>
    </message>
    <message>
        <source>A curve needs m from 1 to 20, log a from 5 to 50 (stress in MPa) and k from 0 to 1.</source>
        <translation>A curva precisa de m entre 1 e 20, log a entre 5 e 50 (tensão em MPa) e k entre 0 e 1.</translation>
    </message>
    <message>
        <source>A fit needs {} minutes of angles and stress together, in stretches of {} s or more.</source>
        <translation>O ajuste exige {} minutos de ângulos e tensão simultâneos, em trechos de {} s ou mais.</translation>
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
        <source>A load is beyond the allowable one.</source>
        <translation>Uma carga está além da admissível.</translation>
    </message>
    <message>
        <source>A note cannot be changed. To correct one, write another.</source>
        <translation>Anotações não podem ser alteradas. Para corrigir, registre outra.</translation>
    </message>
    <message>
        <source>A password needs at least {} characters.</source>
        <translation>A senha precisa de pelo menos {} caracteres.</translation>
    </message>
    <message>
        <source>A privileged user adds one under Setup, or loads a site file there.</source>
        <translation>Um usuário privilegiado cadastra o riser, ou carrega um arquivo, em Configuração.</translation>
    </message>
    <message>
        <source>A privileged user can reset any password, under Accounts. Failing that, use the recovery code from the first start.</source>
        <translation>Um usuário privilegiado pode redefinir qualquer senha, em Contas. Na falta dele, use o código de recuperação do primeiro acesso.</translation>
    </message>
    <message>
        <source>A privileged user switches limits here, and sets their thresholds under Setup.</source>
        <translation>O usuário privilegiado habilita os alarmes aqui e ajusta os limites em Configuração.</translation>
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
        <source>A riser needs an IMU and a gyro. Find them first, or use Add a riser.</source>
        <translation>O riser precisa de IMU e giro. Busque-os antes ou use Adicionar riser.</translation>
    </message>
    <message>
        <source>A riser with a standard SDU needs this tab, the IMU and the gyro. One with a full SDU also needs its strain gauges and their calibration.</source>
        <translation>Um riser com SDU padrão precisa desta aba, da IMU e do giro. Com SDU completa, precisa também dos extensômetros e da calibração.</translation>
    </message>
    <message>
        <source>A second slope needs both m2, from m to 30, and its knee, from 1e3 to 1e12 cycles.</source>
        <translation>A segunda inclinação precisa de m2, entre m e 30, e do joelho, entre 1e3 e 1e12 ciclos.</translation>
    </message>
    <message>
        <source>A section is so short or so stiff that the run would take days. Merge it with the next.</source>
        <translation>Um trecho é tão curto ou tão rígido que a simulação levaria dias. Junte-o ao seguinte.</translation>
    </message>
    <message>
        <source>A server&apos;s data is never replaced under its seats. Restore into an empty database instead.</source>
        <translation>Os dados de um servidor nunca são substituídos com os postos em uso. Restaure em um banco vazio.</translation>
    </message>
    <message>
        <source>A shelved limit is still judged and logged. A disabled one is not, and never expires.</source>
        <translation>O alarme inibido continua sendo avaliado e registrado. O desabilitado, não, e não tem prazo.</translation>
    </message>
    <message>
        <source>A shift of 0 s would move nothing.</source>
        <translation>Um deslocamento de 0 s não moveria nada.</translation>
    </message>
    <message>
        <source>A site configuration came with this installation ({}). Load it?</source>
        <translation>Esta instalação veio com um arquivo de configuração ({}). Carregar?</translation>
    </message>
    <message>
        <source>A spectrogram needs {} s of unbroken data, and this interval has less. Choose another.</source>
        <translation>O espectrograma exige {} s de dados contínuos, e este período tem menos. Escolha outro.</translation>
    </message>
    <message>
        <source>A strain is impossible beyond</source>
        <translation>Deformação impossível acima de</translation>
    </message>
    <message>
        <source>A table: x forward, y to port, z up; rotations in deg/m unless their heading says rad.</source>
        <translation>Tabela: x para vante, y para bombordo, z para cima; rotações em graus/m, salvo se o cabeçalho disser rad.</translation>
    </message>
    <message>
        <source>A thermometer is outvoted beyond</source>
        <translation>Termômetro discrepante acima de</translation>
    </message>
    <message>
        <source>A trip&apos;s file takes the configuration and the ledger of the risers in service to a vessel. Campaign files that arrive in a watched folder are merged until you cancel.</source>
        <translation>O arquivo de viagem leva à embarcação a configuração e o balanço de fadiga dos risers em serviço. Os arquivos de campanha que chegam a uma pasta monitorada são mesclados até você cancelar.</translation>
    </message>
    <message>
        <source>A user name needs 1 to 40 printable characters.</source>
        <translation>O nome de usuário precisa de 1 a 40 caracteres imprimíveis.</translation>
    </message>
    <message>
        <source>A verdict needs {} hours of data, from {} days or more.</source>
        <translation>Um parecer exige {} horas de dados, de {} dias ou mais.</translation>
    </message>
    <message>
        <source>A visit is due every</source>
        <translation>Uma visita a cada</translation>
    </message>
    <message>
        <source>A {} · B {} UTC · B − A: {}</source>
        <translation>A {} · B {} UTC · B − A: {}</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Aceitar</translation>
    </message>
    <message>
        <source>Accept limits…</source>
        <translation>Aceitar limites…</translation>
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
        <source>Acknowledged by {}</source>
        <translation>Reconhecido por {}</translation>
    </message>
    <message>
        <source>Acknowledged {} {limit|limits}.</source>
        <translation>{} {alarme reconhecido|alarmes reconhecidos}.</translation>
    </message>
    <message>
        <source>Acquisition is using it. Mark its riser as not plugged in, or stop online mode.</source>
        <translation>Em uso pela aquisição. Marque o riser como desconectado ou pare o modo online.</translation>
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
        <source>Add a note</source>
        <translation>Nova anotação</translation>
    </message>
    <message>
        <source>Add a note…</source>
        <translation>Anotar…</translation>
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
        <source>Add a serial port…</source>
        <translation>Incluir porta serial…</translation>
    </message>
    <message>
        <source>Add each row&apos;s source, clock, calibration and reasons for gaps</source>
        <translation>Incluir origem, relógio, calibração e motivo das lacunas de cada linha</translation>
    </message>
    <message>
        <source>Add the note</source>
        <translation>Registrar</translation>
    </message>
    <message>
        <source>Added {} {riser|risers}: {}.</source>
        <translation>{} {riser cadastrado|risers cadastrados}: {}.</translation>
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
        <source>Against time</source>
        <translation>Série temporal</translation>
    </message>
    <message>
        <source>Alive: {}</source>
        <translation>Comunicação: {}</translation>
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
        <source>All {} measured extremes are within those of normal operation.</source>
        <translation>Todos os {} extremos medidos estão dentro dos de operação normal.</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Admissível</translation>
    </message>
    <message>
        <source>Allowed damage</source>
        <translation>Dano admissível</translation>
    </message>
    <message>
        <source>Along the line</source>
        <translation>Ao longo da linha</translation>
    </message>
    <message>
        <source>Always required</source>
        <translation>Sempre exigido</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>Amplitude</translation>
    </message>
    <message>
        <source>Amplitude, m</source>
        <translation>Amplitude, m</translation>
    </message>
    <message>
        <source>Amplitudes are about the mean, from Welch&apos;s spectrum over unbroken stretches of {} s or more.</source>
        <translation>As amplitudes são em torno da média, pelo espectro de Welch em trechos contínuos de {} s ou mais.</translation>
    </message>
    <message>
        <source>Amplitudes are significant ones; those more than a factor of 1.5 apart are marked. The prediction is one run of {:g} minutes in long-crested waves, with no offset, drift or current.</source>
        <translation>As amplitudes são significativas; as que diferem por um fator maior que 1,5 estão marcadas. A previsão é uma simulação de {:g} minutos em ondas de crista longa, sem passeio, deriva ou corrente.</translation>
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
        <source>Angle less design</source>
        <translation>Ângulo − projeto</translation>
    </message>
    <message>
        <source>Angle less design, deg</source>
        <translation>Ângulo menos o de projeto, graus</translation>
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
        <source>Another seat is still at work on this history. Try again later.</source>
        <translation>Outro posto ainda está trabalhando neste histórico. Tente mais tarde.</translation>
    </message>
    <message>
        <source>Another seat is taking files in.</source>
        <translation>Outro posto está recebendo arquivos.</translation>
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
        <source>Approach</source>
        <translation>Aproximação</translation>
    </message>
    <message>
        <source>Arriving, unreadable: {}.</source>
        <translation>Recebendo dados ilegíveis: {}.</translation>
    </message>
    <message>
        <source>Arriving: {}.</source>
        <translation>Recebendo: {}.</translation>
    </message>
    <message>
        <source>As installed</source>
        <translation>Como instalado</translation>
    </message>
    <message>
        <source>As of {} UTC</source>
        <translation>Situação em {} UTC</translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation>Conforme o arquivo</translation>
    </message>
    <message>
        <source>Ask</source>
        <translation>Perguntar</translation>
    </message>
    <message>
        <source>Assign</source>
        <translation>Atribuir</translation>
    </message>
    <message>
        <source>At a connection, kN</source>
        <translation>Em conexão, kN</translation>
    </message>
    <message>
        <source>At rest</source>
        <translation>Em repouso</translation>
    </message>
    <message>
        <source>At the cursor</source>
        <translation>No cursor</translation>
    </message>
    <message>
        <source>At {}, {:.4g} was measured against a design value of {:.4g} ({}).</source>
        <translation>Em {}, mediu-se {:.4g} contra um valor de projeto de {:.4g} ({}).</translation>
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
        <source>Azimuth, deg</source>
        <translation>Azimute, graus</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Voltar</translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation>Fazer backup…</translation>
    </message>
    <message>
        <source>Backup</source>
        <translation>Backup</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Premissas</translation>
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
        <source>Bend radius, m</source>
        <translation>Raio de curvatura, m</translation>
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
        <source>Beyond an allowable load: {}.</source>
        <translation>Além de uma carga admissível: {}.</translation>
    </message>
    <message>
        <source>Beyond the design point, m</source>
        <translation>Além do ponto de projeto, m</translation>
    </message>
    <message>
        <source>Bow heading</source>
        <translation>Aproamento</translation>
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
        <source>COM3, host:4001-4004, or the interrogator&apos;s address</source>
        <translation>COM3, host:4001-4004 ou o IP do interrogador</translation>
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
        <source>Cannot open it: {}. Check its name, cable and power.</source>
        <translation>Não abre: {}. Verifique o nome, o cabo e a alimentação.</translation>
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
        <source>Cannot watch {}: it is the data folder.</source>
        <translation>Não é possível monitorar {}: é a pasta de dados.</translation>
    </message>
    <message>
        <source>Cannot watch {}: there is no such folder.</source>
        <translation>Não é possível monitorar {}: a pasta não existe.</translation>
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
        <source>Cannot write {}: name the file .csv, or .txt for OrcaFlex.</source>
        <translation>Não é possível gravar {}: use a extensão .csv, ou .txt para o OrcaFlex.</translation>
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
        <source>Case</source>
        <translation>Caso</translation>
    </message>
    <message>
        <source>Cases</source>
        <translation>Casos</translation>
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
        <source>Change</source>
        <translation>Variação</translation>
    </message>
    <message>
        <source>Change it anyway</source>
        <translation>Alterar mesmo assim</translation>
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
        <translation>Verifique o offset e o aproamento da unidade, e o suporte do riser.</translation>
    </message>
    <message>
        <source>Check the vessel&apos;s offset, the sea state, the riser&apos;s contents and its buoyancy.</source>
        <translation>Verifique o offset da unidade, o estado de mar, o fluido interno e os flutuadores.</translation>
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
        <translation>Confira as opções e clique em Calcular.</translation>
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
        <source>Comment, kept with the acknowledgment</source>
        <translation>Comentário, guardado com o reconhecimento</translation>
    </message>
    <message>
        <source>Commission</source>
        <translation>Comissionamento</translation>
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
        <source>Connect</source>
        <translation>Conectar</translation>
    </message>
    <message>
        <source>Connect a TID or an RDCT</source>
        <translation>Conecte um TID ou uma RDCT</translation>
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
        <translation>Dano no ponto mais solicitado</translation>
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
        <translation>Fator de segurança (DFF)</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>Difference, %: the error in all weights that would explain it</source>
        <translation>Diferença, %: desvio de peso que a explicaria</translation>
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
        <translation>Coletar e importar</translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation>Coletando</translation>
    </message>
    <message>
        <source>Drag across a plot to set an interval aside. Analyses skip it; plots and exports keep it. Double-click a row to see it.</source>
        <translation>Arraste sobre um gráfico para expurgar um intervalo. As análises o ignoram; gráficos e exportações o mantêm. Clique duas vezes em uma linha para vê-lo.</translation>
    </message>
    <message>
        <source>Drag to pan and scroll to zoom. Times are UTC.</source>
        <translation>Arraste para deslocar e use a roda do mouse para o zoom. Horários em UTC.</translation>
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
        <source>Every grating is still read</source>
        <translation>Todas as FBGs continuam sendo lidas</translation>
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
        <translation>REPROVADO</translation>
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
        <translation>Constatação</translation>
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
        <translation>FBG</translation>
    </message>
    <message>
        <source>Gyro</source>
        <translation>Giro</translation>
    </message>
    <message>
        <source>Gyro heading</source>
        <translation>Aproamento do giro</translation>
    </message>
    <message>
        <source>Gyro mask</source>
        <translation>Máscara do giro</translation>
    </message>
    <message>
        <source>Gyro speed</source>
        <translation>Velocidade do giro</translation>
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
        <translation>O histórico já contém {}, portanto um relógio foi atrasado. Cada segundo fica com a amostra do melhor relógio; &apos;rrms export --displaced&apos; fornece as outras.</translation>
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
        <translation>IMU e giro</translation>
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
        <translation>Período</translation>
    </message>
    <message>
        <source>Interval, UTC</source>
        <translation>Período, UTC</translation>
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
        <translation>Leva os risers e as datas selecionados, com a configuração e o registro de alarmes, da embarcação para o escritório.</translation>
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
        <translation>Resposta esperada</translation>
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
        <source>Keep these column names</source>
        <translation>Lembrar estes nomes de coluna</translation>
    </message>
    <message>
        <source>Knee</source>
        <translation>Ponto de transição</translation>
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
        <translation>Vida com fator de segurança {:g}, anos</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Limit events</source>
        <translation>Eventos de alarme</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>Limits lists each damaged hour.</source>
        <translation>A tela Alarmes lista cada hora corrompida.</translation>
    </message>
    <message>
        <source>Limits preset</source>
        <translation>Limites configurados</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Link</translation>
    </message>
    <message>
        <source>Link {}</source>
        <translation>Link {}</translation>
    </message>
    <message>
        <source>Link: {}</source>
        <translation>Link: {}</translation>
    </message>
    <message>
        <source>Links</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Links and raw traffic</source>
        <translation>Links e tráfego bruto</translation>
    </message>
    <message>
        <source>Links: {} OK</source>
        <translation>Links: {} OK</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Escutar</translation>
    </message>
    <message>
        <source>Live samples now fill the time that these were moved from.</source>
        <translation>Amostras do modo online ocupam agora o período de onde estas foram movidas.</translation>
    </message>
    <message>
        <source>Load a site file…</source>
        <translation>Carregar configuração…</translation>
    </message>
    <message>
        <source>Load case</source>
        <translation>Caso de carregamento</translation>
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
        <translation>MPa; acima dela, as leituras são mantidas e geram alarme</translation>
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
        <source>Move…</source>
        <translation>Mover…</translation>
    </message>
    <message>
        <source>Moving</source>
        <translation>Movendo</translation>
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
        <translation>Nenhum alarme ativo tem o id {}. Nada foi reconhecido.</translation>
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
        <source>No limit was raised.</source>
        <translation>Nenhum alarme atuou.</translation>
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
        <translation>Catenária inviável:
{}</translation>
    </message>
    <message>
        <source>No riser hangs so: an offset of {:g} m leaves it slack, or pulls it taut.</source>
        <translation>Catenária inviável: com offset de {:g} m, a linha fica solecada ou totalmente tesada.</translation>
    </message>
    <message>
        <source>No riser hangs so: its buoyant section would rise above the hang-off.</source>
        <translation>Catenária inviável: a corcova ficaria acima do suporte.</translation>
    </message>
    <message>
        <source>No riser hangs so: its sag bend would lie below the seabed.</source>
        <translation>Catenária inviável: o sag ficaria abaixo do solo marinho.</translation>
    </message>
    <message>
        <source>No riser hangs so: its upper and buoyant sections reach the seabed. Shorten them, or add buoyancy.</source>
        <translation>Catenária inviável: o trecho superior e o de flutuadores tocam o solo. Encurte-os ou aumente o empuxo.</translation>
    </message>
    <message>
        <source>No riser hangs so: the seabed is steeper than the riser&apos;s top.</source>
        <translation>Catenária inviável: a declividade do solo supera a inclinação do topo.</translation>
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
        <source>Not acquiring</source>
        <translation>Sem aquisição</translation>
    </message>
    <message>
        <source>Not ready:</source>
        <translation>Não liberado:</translation>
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
        <translation>Anotação</translation>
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
        <translation>Não chegam dados legíveis.</translation>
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
        <translation>Desvio que, sozinho, levaria o TDP a {:g} m</translation>
    </message>
    <message>
        <source>One error that would put it there</source>
        <translation>Desvio que, sozinho, explicaria essa posição</translation>
    </message>
    <message>
        <source>Online</source>
        <translation>Online</translation>
    </message>
    <message>
        <source>Online mode is not running.</source>
        <translation>O modo online está parado.</translation>
    </message>
    <message>
        <source>Online mode is running.</source>
        <translation>O modo online está ativo.</translation>
    </message>
    <message>
        <source>Online mode is running. Closing stops the recording and the limits.</source>
        <translation>O modo online está ativo. Fechar interrompe a gravação e os alarmes.</translation>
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
        <translation>Curva do usuário</translation>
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
        <translation>Temperatura do duto</translation>
    </message>
    <message>
        <source>Pipe, for stresses and loads</source>
        <translation>Duto, para tensões e cargas</translation>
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
        <translation>Coerência: {}</translation>
    </message>
    <message>
        <source>Plot data</source>
        <translation>Dados dos gráficos</translation>
    </message>
    <message>
        <source>Plug in its surface cable, choose the port above, and press Connect.</source>
        <translation>Ligue o cabo de superfície, escolha a porta acima e clique em Conectar.</translation>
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
        <translation>Clique em Adicionar riser, ou carregue uma configuração em Versões e arquivos.</translation>
    </message>
    <message>
        <source>Press Listen, or paste a sentence below.</source>
        <translation>Clique em Escutar, ou cole uma sentença abaixo.</translation>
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
        <translation>Backups do RRMS</translation>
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
        <translation>Alarmar após</translation>
    </message>
    <message>
        <source>Raised, UTC</source>
        <translation>Atuação, UTC</translation>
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
        <source>Read {}. Press Save to put it in use.</source>
        <translation>{} foi lido. Clique em Salvar para pôr em uso.</translation>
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
        <translation>Liberado para o mergulho.</translation>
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
        <source>Reprocess</source>
        <translation>Reprocessar</translation>
    </message>
    <message>
        <source>Reprocess after a calibration, misalignment or pair selection is corrected. Move samples that a wrong clock dated; that is undone under Import, Past imports.</source>
        <translation>Reprocesse após corrigir uma calibração, o desalinhamento ou a seleção de pares. Mova as amostras datadas por um relógio errado; isso se desfaz em Importar, Importações anteriores.</translation>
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
        <translation>Restaurar backup…</translation>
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
        <translation>As linhas seguem a ordem na fibra, a partir do ramo A. µε/°C é a resposta da própria FBG, cerca de 7, sem a dilatação do aço.</translation>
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
        <translation>Declividade do solo</translation>
    </message>
    <message>
        <source>Seabed slope, deg</source>
        <translation>Declividade do solo, graus</translation>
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
        <translation>Selecione antes um alarme.</translation>
    </message>
    <message>
        <source>Select a limit of a riser first.</source>
        <translation>Selecione antes um alarme de riser.</translation>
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
        <translation>Equipamentos</translation>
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
        <source>Show trend</source>
        <translation>Ver tendência</translation>
    </message>
    <message>
        <source>Significant amplitude</source>
        <translation>Amplitude significativa</translation>
    </message>
    <message>
        <source>Signs are marine: roll is positive port up, pitch positive bow up, and heading clockwise from true north.</source>
        <translation>Convenção naval: roll positivo com bombordo para cima, pitch positivo com a proa para cima e aproamento no sentido horário, a partir do norte verdadeiro.</translation>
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
        <translation>Arquivos de configuração</translation>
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
        <translation>Análise estática de riser inextensível, sem rigidez flexional, sem corrente e sobre solo rígido.</translation>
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
        <translation>Parar o modo online? Não haverá gravação nem alarmes.</translation>
    </message>
    <message>
        <source>Storage</source>
        <translation>Armazenamento</translation>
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
        <translation>Faixas de tensão no ponto mais solicitado</translation>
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
        <translation>Distância do survey</translation>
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
        <translation>Bateria TID</translation>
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
        <translation>Tração no TDP, kN</translation>
    </message>
    <message>
        <source>Tension, kN</source>
        <translation>Tração, kN</translation>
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
        <source>Unchecked: in {} {second|seconds}, too few gauges agreed to vote on the others.</source>
        <translation>Sem conferência: em {} {segundo|segundos}, havia poucos sensores concordantes para validar os demais.</translation>
    </message>
    <message>
        <source>Wrote {} {row|rows} to {}.</source>
        <translation>{} {linha gravada|linhas gravadas} em {}.</translation>
    </message>
    <message>
        <source>a lazy wave needs all of the buoyant weight, the upper length and the buoyant length</source>
        <translation>uma lazy wave precisa do peso com flutuadores, do trecho superior e do trecho com flutuadores</translation>
    </message>
    <message>
        <source>channels</source>
        <translation>canais</translation>
    </message>
    <message>
        <source>frozen at {:.4f} nm for {} s. It is left out of the results while its neighbours move. Disable its pair if it stays so.</source>
        <translation>congelado em {:.4f} nm há {} s. Fica fora dos resultados enquanto os vizinhos variam. Desabilite o par se continuar assim.</translation>
    </message>
    <message>
        <source>it has {} {cell|cells} and the header {}</source>
        <translation>tem {} {célula|células}, e o cabeçalho tem {}</translation>
    </message>
    <message>
        <source>{} ends within its header.</source>
        <translation>{} termina dentro do cabeçalho.</translation>
    </message>
    <message>
        <source>{} excluded {interval|intervals} came with it.</source>
        <translation>{Veio|Vieram} junto {} {intervalo expurgado|intervalos expurgados}.</translation>
    </message>
    <message>
        <source>{} lacks {} at heading {:g} and period {:.4g} s.</source>
        <translation>{} não tem {} na incidência {:g} e no período {:.4g} s.</translation>
    </message>
    <message>
        <source>{} limit {event was|events were} added to the log.</source>
        <translation>{} {evento de alarme incluído|eventos de alarme incluídos} no registro.</translation>
    </message>
    <message>
        <source>{} may have its rotations in radians. Add deg or rad to their headings.</source>
        <translation>{} pode ter as rotações em radianos. Acrescente deg ou rad aos cabeçalhos.</translation>
    </message>
    <message>
        <source>{} modules</source>
        <translation>{} módulos</translation>
    </message>
    <message>
        <source>{} more are not listed. Choose a shorter interval.</source>
        <translation>Há mais {} fora da lista. Escolha um período menor.</translation>
    </message>
    <message>
        <source>{} more {is|are} in the limit log.</source>
        <translation>Há mais {} no registro de alarmes.</translation>
    </message>
    <message>
        <source>{} must hold one table, with a column of periods and one of gains.</source>
        <translation>{} deve conter uma só tabela, com uma coluna de períodos e uma de ganhos.</translation>
    </message>
    <message>
        <source>{} now has the file&apos;s configuration. What changed: {}.</source>
        <translation>{} agora tem a configuração do arquivo. O que mudou: {}.</translation>
    </message>
    <message>
        <source>{} numbers with decimal points were expected</source>
        <translation>esperavam-se {} números com ponto decimal</translation>
    </message>
    <message>
        <source>{} of {}</source>
        <translation>{} de {}</translation>
    </message>
    <message>
        <source>{} of {} checks passed.</source>
        <translation>{} de {} verificações aprovadas.</translation>
    </message>
    <message>
        <source>{} open {item|items} to hand over</source>
        <translation>{} {pendência|pendências} a repassar</translation>
    </message>
    <message>
        <source>{} returned, not acknowledged</source>
        <translation>{} {normalizado|normalizados}, a reconhecer</translation>
    </message>
    <message>
        <source>{} swings {:.0%} as far as on the main loop</source>
        <translation>{} tem {:.0%} da amplitude do laço principal</translation>
    </message>
    <message>
        <source>{} to {} UTC</source>
        <translation>{} a {} UTC</translation>
    </message>
    <message>
        <source>{} units or links fell silent together. Check what they share: the network cable, the RDCT and its power.</source>
        <translation>{} unidades ou links pararam de comunicar juntos. Verifique o que têm em comum: o cabo de rede, a RDCT e sua alimentação.</translation>
    </message>
    <message>
        <source>{} until {} UTC: {}</source>
        <translation>{} até {} UTC: {}</translation>
    </message>
    <message>
        <source>{} was changed elsewhere meanwhile: {}. The latest version was saved by {} at {} UTC. Discard, then edit it again.</source>
        <translation>{} foi alterado em outro lugar nesse meio-tempo: {}. A última versão foi salva por {} em {} UTC. Descarte e edite de novo.</translation>
    </message>
    <message>
        <source>{} was refused:
{}</source>
        <translation>{} foi recusado:
{}</translation>
    </message>
    <message>
        <source>{} was shelved by {} until {} UTC.</source>
        <translation>{} foi inibido por {} até {} UTC.</translation>
    </message>
    <message>
        <source>{} was unshelved by {}.</source>
        <translation>{} foi desinibido por {}.</translation>
    </message>
    <message>
        <source>{} with a result, {} without. Runs: {} made now, {} kept from before.</source>
        <translation>{} com resultado, {} sem. Simulações: {} feitas agora, {} guardadas de antes.</translation>
    </message>
    <message>
        <source>{} {:.1f} h</source>
        <translation>{} {:.1f} h</translation>
    </message>
    <message>
        <source>{} {hour|hours} of the file&apos;s fatigue ledger {is|are} damaged, and {was|were} left out.</source>
        <translation>{} {hora|horas} do balanço de fadiga do arquivo {está corrompida e ficou|estão corrompidas e ficaram} de fora.</translation>
    </message>
    <message>
        <source>{} {limit is|limits are} shelved or disabled. &apos;rrms limits shelved&apos; lists them.</source>
        <translation>{} {alarme inibido ou desabilitado|alarmes inibidos ou desabilitados}. Veja em &apos;rrms limits shelved&apos;.</translation>
    </message>
    <message>
        <source>{} {limit|limits}</source>
        <translation>{} {alarme|alarmes}</translation>
    </message>
    <message>
        <source>{} {limit|limits} disabled</source>
        <translation>{} {alarme desabilitado|alarmes desabilitados}</translation>
    </message>
    <message>
        <source>{} {limit|limits} shelved</source>
        <translation>{} {alarme inibido|alarmes inibidos}</translation>
    </message>
    <message>
        <source>{} {reading|readings} could not be dated, and {was|were} left out.</source>
        <translation>{} {leitura sem data ficou|leituras sem data ficaram} de fora.</translation>
    </message>
    <message>
        <source>{} {riser|risers}</source>
        <translation>{} {riser|risers}</translation>
    </message>
    <message>
        <source>{} {sample|samples} could not be stored. {}</source>
        <translation>{} {amostra não pôde ser gravada|amostras não puderam ser gravadas}. {}</translation>
    </message>
    <message>
        <source>{} {second has|seconds have} both variables.</source>
        <translation>{} {segundo tem|segundos têm} as duas variáveis.</translation>
    </message>
    <message>
        <source>{} {second was|seconds were} computed with another calibration than {its|their} date gives. Reprocess {it|them}.</source>
        <translation>{} {segundo foi calculado|segundos foram calculados} com calibração diferente da vigente na data. Reprocesse.</translation>
    </message>
    <message>
        <source>{} {second|seconds} gained readings and kept {its|their} results. Reprocess to use those readings.</source>
        <translation>{} {segundo ganhou leituras e manteve|segundos ganharam leituras e mantiveram} os resultados. Reprocesse para usar essas leituras.</translation>
    </message>
    <message>
        <source>{} {second|seconds} of stress {was|were} never screened. Reprocess those that have readings.</source>
        <translation>{} {segundo de tensão não passou|segundos de tensão não passaram} pela triagem. Reprocesse onde houver leituras.</translation>
    </message>
    <message>
        <source>{} {} of {} {link|links} down</source>
        <translation>{} {} de {} {link|links} fora</translation>
    </message>
    <message>
        <source>{} {} {limit|limits}</source>
        <translation>{} {} {alarme|alarmes}</translation>
    </message>
    <message>
        <source>{} {} {sample that was|samples that were} held back, from another SDU, {was|were} not stored.</source>
        <translation>{} {} {amostra retida, de outra SDU, não foi gravada|amostras retidas, de outra SDU, não foram gravadas}.</translation>
    </message>
    <message>
        <source>{}, deg</source>
        <translation>{}, graus</translation>
    </message>
    <message>
        <source>{}, inferred</source>
        <translation>{}, inferido</translation>
    </message>
    <message>
        <source>{}, overdue</source>
        <translation>{}, atrasada</translation>
    </message>
    <message>
        <source>{}, redundant loop: {}</source>
        <translation>{}, laço redundante: {}</translation>
    </message>
    <message>
        <source>{}, row {} ({})</source>
        <translation>{}, linha {} ({})</translation>
    </message>
    <message>
        <source>{}, with half the segment</source>
        <translation>{}, com meio segmento</translation>
    </message>
    <message>
        <source>{}, {}: damage comes at {:g} times the design rate. Life used: {}. Years left: {}.</source>
        <translation>{}, tensão {}: o dano ocorre a {:g} vezes a taxa de projeto. Vida consumida: {}. Anos restantes: {}.</translation>
    </message>
    <message>
        <source>{}, {}: mean tension {:.1f} kN</source>
        <translation>{}, {}: tração média {:.1f} kN</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; looks like elapsed time, not a date. Give the time of its zero (--start 2026-03-14T08:00:00Z).</source>
        <translation>{}: &apos;{}&apos; parece tempo decorrido, e não uma data. Informe o horário do instante zero (--start 2026-03-14T08:00:00Z).</translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; may hold a decimal mark or a thousands separator. Write it as {} or as {}.</source>
        <translation>{}: &apos;{}&apos; pode ter separador decimal ou de milhar. Escreva {} ou {}.</translation>
    </message>
    <message>
        <source>{}: disabled strain pairs: {}.</source>
        <translation>{}: pares de extensômetros desabilitados: {}.</translation>
    </message>
    <message>
        <source>{}: from sea to sea its transfer table gives {:.2g} to {:.2g} times the simulated damage. Take the ledger&apos;s figure as a trend only.</source>
        <translation>{}: de um mar a outro, a tabela de transferência dá de {:.2g} a {:.2g} vezes o dano simulado. Tome o valor do balanço de fadiga apenas como tendência.</translation>
    </message>
    <message>
        <source>{}: give {} in metres, seconds, years or degrees.</source>
        <translation>{}: informe {} em metros, segundos, anos ou graus.</translation>
    </message>
    <message>
        <source>{}: its GPS says {}, which after a week rollover would be {}. Say what to do with such dates (--odd-dates rollover or keep).</source>
        <translation>{}: o GPS indica {}, o que após uma virada do contador de semanas seria {}. Diga o que fazer com essas datas (--odd-dates rollover ou keep).</translation>
    </message>
    <message>
        <source>{}: its X is not a number</source>
        <translation>{}: o valor de X não é um número</translation>
    </message>
    <message>
        <source>{}: its X is {}, not time.</source>
        <translation>{}: o eixo X é {}, e não tempo.</translation>
    </message>
    <message>
        <source>{}: its column &apos;{}&apos; gives units that cannot be matched to the values. State each value&apos;s unit, and leave that column out (--map &quot;{}=&quot;).</source>
        <translation>{}: a coluna &apos;{}&apos; traz unidades que não podem ser associadas aos valores. Informe a unidade de cada valor e deixe essa coluna de fora (--map &quot;{}=&quot;).</translation>
    </message>
    <message>
        <source>{}: its formula has no stored result. Open the workbook and save it again</source>
        <translation>{}: a fórmula não tem resultado gravado. Abra a pasta de trabalho e salve-a de novo</translation>
    </message>
    <message>
        <source>{}: its quality is not good</source>
        <translation>{}: a qualidade não é boa</translation>
    </message>
    <message>
        <source>{}: its times may be GPS time ({}). Give their zone (--zone GPS or UTC).</source>
        <translation>{}: os horários podem estar em tempo GPS ({}). Informe o fuso (--zone GPS ou UTC).</translation>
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
        <source>Changes</source>
        <translation>Alterações</translation>
    </message>
    <message>
        <source>Change…</source>
        <translation>Alterar…</translation>
    </message>
    <message>
        <source>Check both calibrations, then zero both loops under the same load.</source>
        <translation>Confira as duas calibrações e zere os dois laços sob a mesma carga.</translation>
    </message>
    <message>
        <source>Check the platform&apos;s position, the riser&apos;s contents and buoyancy, and the calibration.</source>
        <translation>Confira a posição da plataforma, o fluido interno e o empuxo do riser, e a calibração.</translation>
    </message>
    <message>
        <source>Check this loop&apos;s calibration.</source>
        <translation>Confira a calibração deste laço.</translation>
    </message>
    <message>
        <source>Choose a riser with strain gauges, and press Fit. The table turns its angles into its stress, and can serve a riser of the same design that measures only angles.</source>
        <translation>Escolha um riser com extensômetros e pressione Ajustar. A tabela converte seus ângulos em tensão, e pode servir a um riser de mesmo projeto que só mede ângulos.</translation>
    </message>
    <message>
        <source>Choose a riser. Its ledger appears here.</source>
        <translation>Escolha um riser. O balanço de fadiga aparece aqui.</translation>
    </message>
    <message>
        <source>Choose at least one riser.</source>
        <translation>Escolha ao menos um riser.</translation>
    </message>
    <message>
        <source>Choose one of the draughts in {}: {}.</source>
        <translation>Escolha um dos calados de {}: {}.</translation>
    </message>
    <message>
        <source>Choose the interval, then press Compute. For a dive, choose its riser too.</source>
        <translation>Escolha o período e clique em Calcular. Para um mergulho, escolha também o riser.</translation>
    </message>
    <message>
        <source>Choose the riser and the interval, and give its first sample&apos;s true time.</source>
        <translation>Escolha o riser e o intervalo, e informe a hora real da primeira amostra.</translation>
    </message>
    <message>
        <source>Choose the riser whose measurements to compare.</source>
        <translation>Escolha o riser cujas medições serão comparadas.</translation>
    </message>
    <message>
        <source>Choose two different visits. {} has {}.</source>
        <translation>Escolha duas visitas diferentes. {} tem {}.</translation>
    </message>
    <message>
        <source>Click a riser for its ledger, or a heading to sort.</source>
        <translation>Clique em um riser para ver o balanço de fadiga, ou em um título para ordenar.</translation>
    </message>
    <message>
        <source>Client&apos;s representative</source>
        <translation>Fiscal</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fechar</translation>
    </message>
    <message>
        <source>Close the open item</source>
        <translation>Dar baixa na pendência</translation>
    </message>
    <message>
        <source>Coherence</source>
        <translation>Coerência</translation>
    </message>
    <message>
        <source>Commissioning failed</source>
        <translation>Comissionamento reprovado</translation>
    </message>
    <message>
        <source>Commissioning passed</source>
        <translation>Comissionamento aprovado</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Compare visits</source>
        <translation>Comparar visitas</translation>
    </message>
    <message>
        <source>Compression, kN</source>
        <translation>Compressão, kN</translation>
    </message>
    <message>
        <source>Compute the results of {} in this interval again, each with the calibration of its own time? The raw values do not change.</source>
        <translation>Recalcular os resultados de {} neste intervalo, cada um com a calibração vigente na sua data? Os valores brutos não mudam.</translation>
    </message>
    <message>
        <source>Conflicts: {} {value differs|values differ} from {that|those} in history, which {was|were} kept.</source>
        <translation>Conflitos: {} {valor difere|valores diferem} do histórico, que foi mantido.</translation>
    </message>
    <message>
        <source>Connected: {} {sentence|sentences} arrived.</source>
        <translation>Conectado: {} {sentença recebida|sentenças recebidas}.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Copy the example…</source>
        <translation>Copiar o exemplo…</translation>
    </message>
    <message>
        <source>Correct a GPS week rollover</source>
        <translation>Corrigir a virada de semana do GPS</translation>
    </message>
    <message>
        <source>Correlation {:.2f}.</source>
        <translation>Correlação de {:.2f}.</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Contando</translation>
    </message>
    <message>
        <source>Crane load, kN</source>
        <translation>Carga no guindaste, kN</translation>
    </message>
    <message>
        <source>Criterion</source>
        <translation>Critério</translation>
    </message>
    <message>
        <source>Current to, deg</source>
        <translation>Corrente para, graus</translation>
    </message>
    <message>
        <source>Current, m/s</source>
        <translation>Corrente, m/s</translation>
    </message>
    <message>
        <source>Current, years</source>
        <translation>Corrente, anos</translation>
    </message>
    <message>
        <source>Curvature</source>
        <translation>Curvatura</translation>
    </message>
    <message>
        <source>Curvature, 1/m</source>
        <translation>Curvatura, 1/m</translation>
    </message>
    <message>
        <source>Curve {} ({}), SCF {:g}, with no design factor. Waves only: no slow drift, current or vortex shedding. Half the segment is the damage on that finer mesh over the damage here. The last two columns are the table&apos;s damage over the simulation&apos;s, in seas that it was not made from; the range is over those that do 5% of the damage or more.</source>
        <translation>Curva {} ({}), SCF {:g}, sem fator de projeto. Só ondas: sem deriva lenta, corrente ou desprendimento de vórtices. Meio segmento é o dano nessa malha mais fina sobre o dano nesta. As duas últimas colunas são o dano da tabela sobre o da simulação, em mares que não a geraram; a faixa abrange os que causam 5% do dano ou mais.</translation>
    </message>
    <message>
        <source>Damage a year</source>
        <translation>Dano por ano</translation>
    </message>
    <message>
        <source>Damage a year, on a calm and on a rough day</source>
        <translation>Dano por ano, em dia calmo e em dia severo</translation>
    </message>
    <message>
        <source>Damage a year, {}</source>
        <translation>Dano por ano, {}</translation>
    </message>
    <message>
        <source>Damage a year, {}, inferred</source>
        <translation>Dano por ano, {}, inferido</translation>
    </message>
    <message>
        <source>Damage extrapolated to the rest</source>
        <translation>Dano extrapolado ao restante</translation>
    </message>
    <message>
        <source>Damage in a year</source>
        <translation>Dano em um ano</translation>
    </message>
    <message>
        <source>Damage in the time with data</source>
        <translation>Dano no tempo com dados</translation>
    </message>
    <message>
        <source>Damage of one such cycle</source>
        <translation>Dano de um ciclo desses</translation>
    </message>
    <message>
        <source>Damage over the years</source>
        <translation>Dano ao longo dos anos</translation>
    </message>
    <message>
        <source>Damage {:.3g} in {:.3g} h of data.</source>
        <translation>Dano de {:.3g} em {:.3g} h de dados.</translation>
    </message>
    <message>
        <source>Damage, inferred</source>
        <translation>Dano, inferido</translation>
    </message>
    <message>
        <source>Data before, UTC</source>
        <translation>Dados até, UTC</translation>
    </message>
    <message>
        <source>Data on this computer</source>
        <translation>Dados neste computador</translation>
    </message>
    <message>
        <source>Database password</source>
        <translation>Senha do banco</translation>
    </message>
    <message>
        <source>Date and time</source>
        <translation>Data e hora</translation>
    </message>
    <message>
        <source>Days since 1900 (Excel)</source>
        <translation>Dias desde 1900 (Excel)</translation>
    </message>
    <message>
        <source>Days since 1904 (Excel)</source>
        <translation>Dias desde 1904 (Excel)</translation>
    </message>
    <message>
        <source>Days were counted from 1904, as this workbook does.</source>
        <translation>Os dias foram contados a partir de 1904, como faz esta pasta de trabalho.</translation>
    </message>
    <message>
        <source>Days with data</source>
        <translation>Dias com dados</translation>
    </message>
    <message>
        <source>Dec–Feb</source>
        <translation>dez–fev</translation>
    </message>
    <message>
        <source>Design basis</source>
        <translation>Base de projeto</translation>
    </message>
    <message>
        <source>Design fatigue factor</source>
        <translation>Fator de segurança à fadiga</translation>
    </message>
    <message>
        <source>Design life</source>
        <translation>Vida de projeto</translation>
    </message>
    <message>
        <source>Diameter, m</source>
        <translation>Diâmetro, m</translation>
    </message>
    <message>
        <source>Disabled limit</source>
        <translation>Alarme desabilitado</translation>
    </message>
    <message>
        <source>Dive report</source>
        <translation>Relatório de mergulho</translation>
    </message>
    <message>
        <source>Dive supervisor</source>
        <translation>Supervisor de mergulho</translation>
    </message>
    <message>
        <source>Divers at the SDU, a pressure test…</source>
        <translation>Mergulho na SDU, teste de pressão…</translation>
    </message>
    <message>
        <source>Downloads and imports</source>
        <translation>Coletas e importações</translation>
    </message>
    <message>
        <source>Draft</source>
        <translation>Calado</translation>
    </message>
    <message>
        <source>Dredging</source>
        <translation>Dragagem</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duração</translation>
    </message>
    <message>
        <source>Each day&apos;s rate</source>
        <translation>Taxa de cada dia</translation>
    </message>
    <message>
        <source>Elapsed time starts at</source>
        <translation>Início do tempo decorrido</translation>
    </message>
    <message>
        <source>Enter the installation date and the design life under Setup, Fatigue.</source>
        <translation>Informe a data de instalação e a vida de projeto em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>Every allowable load given is met</source>
        <translation>Todas as cargas admissíveis informadas são atendidas</translation>
    </message>
    <message>
        <source>Every limit</source>
        <translation>Todos os alarmes</translation>
    </message>
    <message>
        <source>Every user sees it. It replaces a view of the same name.</source>
        <translation>Fica visível para todos os usuários e substitui a vista de mesmo nome.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Exemplo</translation>
    </message>
    <message>
        <source>Export cases…</source>
        <translation>Exportar casos…</translation>
    </message>
    <message>
        <source>Export histogram…</source>
        <translation>Exportar histograma…</translation>
    </message>
    <message>
        <source>Export stress…</source>
        <translation>Exportar tensão…</translation>
    </message>
    <message>
        <source>Export table…</source>
        <translation>Exportar tabela…</translation>
    </message>
    <message>
        <source>Extrapolated</source>
        <translation>Extrapolado</translation>
    </message>
    <message>
        <source>FAILED, with {} open {item|items}</source>
        <translation>REPROVADO, com {} {pendência|pendências}</translation>
    </message>
    <message>
        <source>Far end</source>
        <translation>Ancoragem</translation>
    </message>
    <message>
        <source>Farthest</source>
        <translation>Far</translation>
    </message>
    <message>
        <source>Faster than 1 Hz, and reduced to the last valid reading of each second: {}.</source>
        <translation>Acima de 1 Hz, com redução à última leitura válida de cada segundo: {}.</translation>
    </message>
    <message>
        <source>Faster than {} Hz: reduced to that rate, by the last valid reading of each step.</source>
        <translation>Acima de {} Hz: dados reduzidos a essa taxa, pela última leitura válida de cada passo.</translation>
    </message>
    <message>
        <source>Fatigue ledger</source>
        <translation>Balanço de fadiga</translation>
    </message>
    <message>
        <source>Find devices</source>
        <translation>Buscar equipamentos</translation>
    </message>
    <message>
        <source>Find what changed</source>
        <translation>Ver o que mudou</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajustar</translation>
    </message>
    <message>
        <source>Flange height, m</source>
        <translation>Altura do flange, m</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Frota</translation>
    </message>
    <message>
        <source>For load cases, {} needs {}.</source>
        <translation>Para os casos de carregamento, {} precisa de {}.</translation>
    </message>
    <message>
        <source>For the bend stiffener (PPC-006 4.3.2). These angles are from its neutral axis.</source>
        <translation>Para o enrijecedor (PPC-006 4.3.2). Estes ângulos são em relação ao eixo neutro dele.</translation>
    </message>
    <message>
        <source>For {:.0f} s of evicted data, exclusions have changed since it was counted. Exclude whole hours, or import that data again.</source>
        <translation>Em {:.0f} s de dados que já saíram do histórico, os expurgos mudaram desde a contagem. Expurgue horas inteiras, ou importe esses dados de novo.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>A vante</translation>
    </message>
    <message>
        <source>From the flange, m</source>
        <translation>Distância do flange, m</translation>
    </message>
    <message>
        <source>From the hang-off, m</source>
        <translation>Distância do suporte, m</translation>
    </message>
    <message>
        <source>From the redundant loop: {}</source>
        <translation>Do laço redundante: {}</translation>
    </message>
    <message>
        <source>From the top, m</source>
        <translation>Distância do topo, m</translation>
    </message>
    <message>
        <source>From {} to the stress at the gauges, {:g}° from pair 1.</source>
        <translation>De {} para a tensão nos extensômetros, a {:g}° do par 1.</translation>
    </message>
    <message>
        <source>From {} to {} UTC.</source>
        <translation>De {} a {} UTC.</translation>
    </message>
    <message>
        <source>GPS was silent, so its second is not known</source>
        <translation>o GPS estava sem sinal, e o segundo é desconhecido</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Ganho</translation>
    </message>
    <message>
        <source>Gamma</source>
        <translation>Gama</translation>
    </message>
    <message>
        <source>Gaps break the data into short stretches. Cycles across them are lost, so damage is underestimated.</source>
        <translation>As lacunas dividem os dados em trechos curtos. Os ciclos que as atravessam se perdem, e o dano fica subestimado.</translation>
    </message>
    <message>
        <source>Gauges</source>
        <translation>Extensômetros</translation>
    </message>
    <message>
        <source>Give it the table</source>
        <translation>Aplicar a tabela</translation>
    </message>
    <message>
        <source>Global analysis</source>
        <translation>Análise global</translation>
    </message>
    <message>
        <source>Go to a visit…</source>
        <translation>Ir para uma visita…</translation>
    </message>
    <message>
        <source>Good quality is</source>
        <translation>Boa qualidade é</translation>
    </message>
    <message>
        <source>Governing loads</source>
        <translation>Cargas dimensionantes</translation>
    </message>
    <message>
        <source>Half the segment</source>
        <translation>Meio segmento</translation>
    </message>
    <message>
        <source>Half the settled range of the tension, in kN, for a vertical motion of the pinned top.</source>
        <translation>Metade da variação da tração em regime, em kN, para um movimento vertical do topo rotulado.</translation>
    </message>
    <message>
        <source>Handed over by</source>
        <translation>Passa o turno</translation>
    </message>
    <message>
        <source>Heave</source>
        <translation>Heave</translation>
    </message>
    <message>
        <source>Heave-up</source>
        <translation>Heave up</translation>
    </message>
    <message>
        <source>Here the calibration of riser {} changes at {}, and in the file it does not. Nothing changed. Date that change where the file was made, and write it again.</source>
        <translation>Aqui a calibração do riser {} muda em {}, e no arquivo não. Nada foi alterado. Date essa mudança onde o arquivo foi gerado e grave-o de novo.</translation>
    </message>
    <message>
        <source>Highest above the seabed</source>
        <translation>Maior distância ao solo</translation>
    </message>
    <message>
        <source>Highest angle</source>
        <translation>Ângulo máximo</translation>
    </message>
    <message>
        <source>Highest shear</source>
        <translation>Cortante máximo</translation>
    </message>
    <message>
        <source>Highest tension</source>
        <translation>Tração máxima</translation>
    </message>
    <message>
        <source>Hog bend</source>
        <translation>Hog</translation>
    </message>
    <message>
        <source>Hot spot</source>
        <translation>Ponto crítico</translation>
    </message>
    <message>
        <source>Hot spots</source>
        <translation>Pontos críticos</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Horas</translation>
    </message>
    <message>
        <source>Hours of data: {:.1f}. Days with data: {}.</source>
        <translation>Horas de dados: {:.1f}. Dias com dados: {}.</translation>
    </message>
    <message>
        <source>Hs {:g} m, Tp {:g} s, gamma {:g}, from {}</source>
        <translation>Hs {:g} m, Tp {:g} s, gama {:g}, de {}</translation>
    </message>
    <message>
        <source>Hs {:g} m, Tp {:g} s, gamma {:g}, heading {:g}°</source>
        <translation>Hs {:g} m, Tp {:g} s, gama {:g}, incidência {:g}°</translation>
    </message>
    <message>
        <source>IMU, mask {}</source>
        <translation>IMU, máscara {}</translation>
    </message>
    <message>
        <source>If that is not its unit, state the right one (--map &quot;{}={} [{}]&quot;).</source>
        <translation>Se a unidade não for essa, informe a correta (--map &quot;{}={} [{}]&quot;).</translation>
    </message>
    <message>
        <source>If these conditions lasted, the life would be {:.4g} years.</source>
        <translation>Mantidas estas condições, a vida seria de {:.4g} anos.</translation>
    </message>
    <message>
        <source>Import the row&apos;s table…</source>
        <translation>Importar a tabela da linha…</translation>
    </message>
    <message>
        <source>Import {}, of {}: {} {value|values} stored and {} rejected.</source>
        <translation>Importação {}, de {}: {} {valor gravado|valores gravados} e {} {rejeitado|rejeitados}.</translation>
    </message>
    <message>
        <source>Import {}.</source>
        <translation>Importação {}.</translation>
    </message>
    <message>
        <source>Imported data raised {} {limit|limits}. Review the past events, under Limits.</source>
        <translation>Dados importados atuaram {} {alarme|alarmes}. Analise os eventos passados, em Alarmes.</translation>
    </message>
    <message>
        <source>In condition, {}: {}</source>
        <translation>Em alarme, {}: {}</translation>
    </message>
    <message>
        <source>In less than 500 m, PPC-006 asks for near and far offsets too. Give [unit].</source>
        <translation>Em menos de 500 m, a PPC-006 pede também os passeios near e far. Informe [unit].</translation>
    </message>
    <message>
        <source>In the longest waves, heave does not follow the surface. Check its unit and phase.</source>
        <translation>Nas ondas mais longas, o heave não acompanha a superfície. Verifique a unidade e a fase.</translation>
    </message>
    <message>
        <source>In the longest waves, pitch does not follow the slope. Check its unit, lead or lag, and heading 0.</source>
        <translation>Nas ondas mais longas, o pitch não acompanha a inclinação. Verifique a unidade, o sinal da fase e a incidência 0.</translation>
    </message>
    <message>
        <source>In this interval, life was used faster than designed</source>
        <translation>Neste intervalo, a vida foi consumida mais rápido que o projetado</translation>
    </message>
    <message>
        <source>In this interval, life was used no faster than designed</source>
        <translation>Neste intervalo, o consumo de vida não excedeu o projetado</translation>
    </message>
    <message>
        <source>Inferred from</source>
        <translation>Inferido de</translation>
    </message>
    <message>
        <source>Inferred stress is a measured tag filtered with a transfer table. It is a linear model, and only as good as that table.</source>
        <translation>A tensão inferida é uma tag medida, filtrada por uma tabela de transferência. É um modelo linear, tão bom quanto essa tabela.</translation>
    </message>
    <message>
        <source>Installed on</source>
        <translation>Instalado em</translation>
    </message>
    <message>
        <source>Intermediate amplitudes</source>
        <translation>Amplitudes intermediárias</translation>
    </message>
    <message>
        <source>Interrogator {}. Peaks on each channel: {}.</source>
        <translation>Interrogador {}. Picos por canal: {}.</translation>
    </message>
    <message>
        <source>It holds at the top of this riser, in these seas. Use it only on a riser of the same design.</source>
        <translation>Vale para o topo deste riser, nestes estados de mar. Use-a apenas em riser de mesmo projeto.</translation>
    </message>
    <message>
        <source>It is in already, as import {}.</source>
        <translation>Já foi recebido, como importação {}.</translation>
    </message>
    <message>
        <source>It is the longest of {} unbroken stretches. The CSV form has them all.</source>
        <translation>É o mais longo de {} trechos contínuos. O formato CSV traz todos.</translation>
    </message>
    <message>
        <source>It opens, but nothing arrives. Check the device&apos;s power and its cable.</source>
        <translation>A porta abre, mas nada chega. Verifique a alimentação e o cabo do equipamento.</translation>
    </message>
    <message>
        <source>It served strains or temperatures, and so the loads, between {} and {} UTC.</source>
        <translation>Forneceu deformações ou temperaturas, e portanto as cargas, entre {} e {} UTC.</translation>
    </message>
    <message>
        <source>Its heading 0 is a following sea.</source>
        <translation>A incidência 0 é mar de popa.</translation>
    </message>
    <message>
        <source>Its heading 0 is a head sea.</source>
        <translation>A incidência 0 é mar de proa.</translation>
    </message>
    <message>
        <source>Its time 0 is {}.</source>
        <translation>O tempo 0 corresponde a {}.</translation>
    </message>
    <message>
        <source>Jun–Aug</source>
        <translation>jun–ago</translation>
    </message>
    <message>
        <source>Keep it in this computer&apos;s keyring</source>
        <translation>Guardar no cofre de senhas deste computador</translation>
    </message>
    <message>
        <source>Keep its password with &apos;rrms office password&apos;, or give it in PGPASSWORD.</source>
        <translation>Guarde a senha com &apos;rrms office password&apos; ou informe-a em PGPASSWORD.</translation>
    </message>
    <message>
        <source>Keep them</source>
        <translation>Manter</translation>
    </message>
    <message>
        <source>L and H come from normal operation, LL and HH from the extreme and abnormal cases.</source>
        <translation>L e H vêm da operação normal; LL e HH, dos casos extremos e anormais.</translation>
    </message>
    <message>
        <source>L, of each sling, m</source>
        <translation>L, de cada lingada, m</translation>
    </message>
    <message>
        <source>LabVIEW writes its computer&apos;s local time. If that was not UTC, give the zone.</source>
        <translation>O LabVIEW grava a hora local do computador. Se ela não era UTC, informe o fuso.</translation>
    </message>
    <message>
        <source>Landed</source>
        <translation>MCV assentado</translation>
    </message>
    <message>
        <source>Largest cycles, UTC</source>
        <translation>Maiores ciclos, UTC</translation>
    </message>
    <message>
        <source>Last 12 hours</source>
        <translation>Últimas 12 horas</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Última visita</translation>
    </message>
    <message>
        <source>Last visit, UTC</source>
        <translation>Última visita, UTC</translation>
    </message>
    <message>
        <source>Least clearance, m</source>
        <translation>Distância mínima ao solo, m</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>Deixar de fora</translation>
    </message>
    <message>
        <source>Left out for a date that no campaign could have: {} {row|rows}.</source>
        <translation>Descarte por data impossível para uma campanha: {} {linha|linhas}.</translation>
    </message>
    <message>
        <source>Length, m</source>
        <translation>Comprimento, m</translation>
    </message>
    <message>
        <source>Life is being used faster than designed at {}</source>
        <translation>A vida está sendo consumida mais rápido que o projetado em {}</translation>
    </message>
    <message>
        <source>Life is being used no faster than designed</source>
        <translation>O consumo de vida não excede o projetado</translation>
    </message>
    <message>
        <source>Life is that of the riser&apos;s worst hot spot, extrapolated from the time with data. Angle and sensors are those at the end of the last visit.</source>
        <translation>A vida é a do pior ponto crítico do riser, extrapolada do tempo com dados. O ângulo e os sensores são os do fim da última visita.</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>Vida consumida</translation>
    </message>
    <message>
        <source>Life used, %</source>
        <translation>Vida consumida, %</translation>
    </message>
    <message>
        <source>Life, years</source>
        <translation>Vida, anos</translation>
    </message>
    <message>
        <source>Limit, 1/m</source>
        <translation>Limite, 1/m</translation>
    </message>
    <message>
        <source>Limits of high severity raised: {}</source>
        <translation>Alarmes de severidade alta atuados: {}</translation>
    </message>
    <message>
        <source>Limits raised: {}, of which {} of high severity. Notes: {}.</source>
        <translation>Alarmes atuados: {}, sendo {} de severidade alta. Anotações: {}.</translation>
    </message>
    <message>
        <source>Limits were raised {} {time|times}. They are marked as imported, and await acknowledgment.</source>
        <translation>Houve {} {atuação|atuações} de alarme. Analise em Alarmes, Eventos passados.</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Escutando</translation>
    </message>
    <message>
        <source>Load a fleet&apos;s spreadsheet…</source>
        <translation>Carregar planilha de risers…</translation>
    </message>
    <message>
        <source>Load cases</source>
        <translation>Casos de carregamento</translation>
    </message>
    <message>
        <source>Loads for local analysis</source>
        <translation>Cargas para a análise local</translation>
    </message>
    <message>
        <source>Loads in kN and kN·m</source>
        <translation>Cargas em kN e kN·m</translation>
    </message>
    <message>
        <source>Loads in tf and tf·m</source>
        <translation>Cargas em tf e tf·m</translation>
    </message>
    <message>
        <source>Local case</source>
        <translation>Caso local</translation>
    </message>
    <message>
        <source>Locked by {}. Values and limits are read-only.</source>
        <translation>Bloqueado por {}. Valores e alarmes somente para leitura.</translation>
    </message>
    <message>
        <source>Log out</source>
        <translation>Sair</translation>
    </message>
    <message>
        <source>Log out anyway</source>
        <translation>Sair mesmo assim</translation>
    </message>
    <message>
        <source>Logbook</source>
        <translation>Diário de bordo</translation>
    </message>
    <message>
        <source>Lower end of</source>
        <translation>Extremidade inferior de</translation>
    </message>
    <message>
        <source>Lower end of {}</source>
        <translation>Extremidade inferior de {}</translation>
    </message>
    <message>
        <source>Lowest above the seabed</source>
        <translation>Menor distância ao solo</translation>
    </message>
    <message>
        <source>Lowest angle</source>
        <translation>Ângulo mínimo</translation>
    </message>
    <message>
        <source>Lowest tension</source>
        <translation>Tração mínima</translation>
    </message>
    <message>
        <source>MPa a unit</source>
        <translation>MPa por unidade</translation>
    </message>
    <message>
        <source>Main loop&apos;s calibration…</source>
        <translation>Calibração do principal…</translation>
    </message>
    <message>
        <source>Mark all as reviewed</source>
        <translation>Marcar todos</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Marcar como analisado</translation>
    </message>
    <message>
        <source>Mar–May</source>
        <translation>mar–mai</translation>
    </message>
    <message>
        <source>Max height, m</source>
        <translation>Altura máx., m</translation>
    </message>
    <message>
        <source>Mean top angle, deg</source>
        <translation>Ângulo de topo médio, graus</translation>
    </message>
    <message>
        <source>Measured amplitude</source>
        <translation>Amplitude medida</translation>
    </message>
    <message>
        <source>Measured and predicted</source>
        <translation>Medido e previsto</translation>
    </message>
    <message>
        <source>Measured mean</source>
        <translation>Média medida</translation>
    </message>
    <message>
        <source>Measured, as % of design</source>
        <translation>Medido, em % do projeto</translation>
    </message>
    <message>
        <source>Min height, m</source>
        <translation>Altura mín., m</translation>
    </message>
    <message>
        <source>Min radius, m</source>
        <translation>Raio mín., m</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modelo</translation>
    </message>
    <message>
        <source>Motion was measured; it has no pass mark</source>
        <translation>O movimento foi medido; não há critério de aceitação</translation>
    </message>
    <message>
        <source>Move to a server…</source>
        <translation>Transferir para um servidor…</translation>
    </message>
    <message>
        <source>Moved {} {sample|samples} by {:+d} s. They now run from {} to {} UTC.</source>
        <translation>{} {amostra movida|amostras movidas} em {:+d} s. O período agora vai de {} a {} UTC.</translation>
    </message>
    <message>
        <source>NMEA dumps, ENLIGHT peak files, Campbell and LabVIEW files, and tables as CSV, TSV, XLS, XLSX or Parquet. Nothing is stored until you have checked what was detected.</source>
        <translation>Registros NMEA, arquivos de picos do ENLIGHT, arquivos da Campbell e do LabVIEW, e tabelas em CSV, TSV, XLS, XLSX ou Parquet. Nada é gravado antes de você conferir o que foi detectado.</translation>
    </message>
    <message>
        <source>Name a serial port or an address first, such as COM3 or 127.0.0.1:4001.</source>
        <translation>Informe antes uma porta serial ou um endereço, como COM3 ou 127.0.0.1:4001.</translation>
    </message>
    <message>
        <source>Name the view, in at most {} characters.</source>
        <translation>Dê um nome à vista, com até {} caracteres.</translation>
    </message>
    <message>
        <source>Natural period, s</source>
        <translation>Período natural, s</translation>
    </message>
    <message>
        <source>Nearest</source>
        <translation>Near</translation>
    </message>
    <message>
        <source>Next visit due</source>
        <translation>Próxima visita</translation>
    </message>
    <message>
        <source>No channel&apos;s peaks fit this calibration. Check the file, or type the channels.</source>
        <translation>Nenhum canal tem picos compatíveis com esta calibração. Confira o arquivo ou digite os canais.</translation>
    </message>
    <message>
        <source>No data from {}. The extrapolation knows nothing of those seasons.</source>
        <translation>Não há dados de {}. A extrapolação desconhece essas estações.</translation>
    </message>
    <message>
        <source>No file is open</source>
        <translation>Nenhum arquivo aberto</translation>
    </message>
    <message>
        <source>No hot spot is set, so curve D with cathodic protection and an SCF of 1 are assumed.</source>
        <translation>Não há ponto crítico cadastrado; adota-se a curva D com proteção catódica e SCF 1.</translation>
    </message>
    <message>
        <source>No limit is shelved or disabled.</source>
        <translation>Nenhum alarme inibido ou desabilitado.</translation>
    </message>
    <message>
        <source>No limit of high severity was raised</source>
        <translation>Nenhum alarme de severidade alta atuou</translation>
    </message>
    <message>
        <source>No live limit calls for attention.</source>
        <translation>Nenhum alarme requer atenção.</translation>
    </message>
    <message>
        <source>No load case of these tables applies to this riser.</source>
        <translation>Nenhum caso de carregamento destas tabelas se aplica a este riser.</translation>
    </message>
    <message>
        <source>No motion could be measured</source>
        <translation>Não foi possível medir movimento</translation>
    </message>
    <message>
        <source>No notable change between the two visits</source>
        <translation>Nenhuma mudança relevante entre as duas visitas</translation>
    </message>
    <message>
        <source>No past event awaits review.</source>
        <translation>Nenhum evento passado aguarda análise.</translation>
    </message>
    <message>
        <source>No preset fits {}. Write its mask on the riser&apos;s IMU or Gyro tab.</source>
        <translation>Nenhuma máscara predefinida serve para {}. Monte a máscara na aba IMU ou Giro do riser.</translation>
    </message>
    <message>
        <source>No second of this interval has both variables. Choose another interval.</source>
        <translation>Nenhum segundo deste período tem as duas variáveis. Escolha outro período.</translation>
    </message>
    <message>
        <source>No serial port here</source>
        <translation>Nenhuma porta serial</translation>
    </message>
    <message>
        <source>No verdict on the allowable loads</source>
        <translation>Sem parecer sobre as cargas admissíveis</translation>
    </message>
    <message>
        <source>No verdict: no design case was analysed</source>
        <translation>Sem parecer: nenhum caso de projeto foi analisado</translation>
    </message>
    <message>
        <source>No verdict: no target box is set</source>
        <translation>Sem parecer: a área-alvo não foi definida</translation>
    </message>
    <message>
        <source>No verdict: the data has too many gaps</source>
        <translation>Sem parecer: os dados têm lacunas demais</translation>
    </message>
    <message>
        <source>No verdict: the interval has no stress to count</source>
        <translation>Sem parecer: o intervalo não tem tensão para contar</translation>
    </message>
    <message>
        <source>No verdict: the riser has no design life</source>
        <translation>Sem parecer: o riser não tem vida de projeto</translation>
    </message>
    <message>
        <source>No verdict: the riser has no hot spot</source>
        <translation>Sem parecer: o riser não tem ponto crítico</translation>
    </message>
    <message>
        <source>No verdict: there are no design values to compare with</source>
        <translation>Sem parecer: não há valores de projeto para comparar</translation>
    </message>
    <message>
        <source>No verdict: too little data</source>
        <translation>Sem parecer: dados insuficientes</translation>
    </message>
    <message>
        <source>None in this interval.</source>
        <translation>Nada a registrar neste período.</translation>
    </message>
    <message>
        <source>Not in the file, and taken as zero: {}.</source>
        <translation>Ausentes do arquivo, e tomados como zero: {}.</translation>
    </message>
    <message>
        <source>Not saved. Mend the marked fields.</source>
        <translation>Não foi salvo. Corrija os campos indicados.</translation>
    </message>
    <message>
        <source>Not to be accepted</source>
        <translation>Não aceitar</translation>
    </message>
    <message>
        <source>Note by {}: {}</source>
        <translation>Anotação de {}: {}</translation>
    </message>
    <message>
        <source>Note {} is not an open item. Choose one that is.</source>
        <translation>A anotação {} não é uma pendência em aberto. Escolha outra.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Anotações</translation>
    </message>
    <message>
        <source>Nothing is beyond design, but not all could be judged</source>
        <translation>Nada excede o projeto, mas nem tudo pôde ser avaliado</translation>
    </message>
    <message>
        <source>Nothing is evicted.</source>
        <translation>Nada é descartado.</translation>
    </message>
    <message>
        <source>Nothing is left open</source>
        <translation>Sem pendências</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Agora</translation>
    </message>
    <message>
        <source>Of all measured damage</source>
        <translation>Do dano medido total</translation>
    </message>
    <message>
        <source>Office</source>
        <translation>Escritório</translation>
    </message>
    <message>
        <source>Office: {}</source>
        <translation>Escritório: {}</translation>
    </message>
    <message>
        <source>Offset to, deg</source>
        <translation>Passeio para, graus</translation>
    </message>
    <message>
        <source>Offset, % of depth</source>
        <translation>Passeio, % da LDA</translation>
    </message>
    <message>
        <source>Offset, m</source>
        <translation>Passeio, m</translation>
    </message>
    <message>
        <source>On its own: {} loop</source>
        <translation>Isoladamente: laço {}</translation>
    </message>
    <message>
        <source>On the data left out, the stress range is off by {:+.0%}, and a fit may be off by {:.0%}.</source>
        <translation>Nos dados reservados, a faixa de tensão erra em {:+.0%}, e o ajuste admite {:.0%}.</translation>
    </message>
    <message>
        <source>On {:.0f} minutes left out of the fit, the stress range is off by {:+.1%}.</source>
        <translation>Em {:.0f} minutos deixados fora do ajuste, a faixa de tensão erra em {:+.1%}.</translation>
    </message>
    <message>
        <source>One cycle of {:.0f} MPa, at {}, holds much of the damage. If it was no true load, exclude it.</source>
        <translation>Um ciclo de {:.0f} MPa, em {}, concentra boa parte do dano. Se não foi carga real, expurgue-o.</translation>
    </message>
    <message>
        <source>Online mode is running. Log in and stop it first.</source>
        <translation>O modo online está ativo. Entre e pare-o primeiro.</translation>
    </message>
    <message>
        <source>Only a server can do without a capacity.</source>
        <translation>Só um servidor pode ficar sem limite de capacidade.</translation>
    </message>
    <message>
        <source>Only what you name is tried.</source>
        <translation>A busca se limita ao que você informar.</translation>
    </message>
    <message>
        <source>Open a file or take the example, then press Compute.</source>
        <translation>Abra um arquivo ou use o exemplo, e pressione Calcular.</translation>
    </message>
    <message>
        <source>Open item, to follow up</source>
        <translation>Pendência a acompanhar</translation>
    </message>
    <message>
        <source>Open items</source>
        <translation>Pendências</translation>
    </message>
    <message>
        <source>Open the main loop&apos;s calibration, or choose no interrogator.</source>
        <translation>Abra a calibração do laço principal ou deixe o riser sem interrogador.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Abrir…</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operador</translation>
    </message>
    <message>
        <source>OrcaFlex text, with its defaults for what the file does not state: {}.</source>
        <translation>Texto do OrcaFlex, com os padrões dele para o que o arquivo não declara: {}.</translation>
    </message>
    <message>
        <source>OrcaFlex time histories</source>
        <translation>Séries temporais do OrcaFlex</translation>
    </message>
    <message>
        <source>PPC-006 Table 13 and PZ9-004 Table 15. Directions are clockwise from north.</source>
        <translation>PPC-006, Tabela 13, e PZ9-004, Tabela 15. Direções no sentido horário a partir do norte.</translation>
    </message>
    <message>
        <source>PPC-006 Table 14 and PZ9-004 Table 16. Angles are from the vertical.</source>
        <translation>PPC-006, Tabela 14, e PZ9-004, Tabela 16. Ângulos em relação à vertical.</translation>
    </message>
    <message>
        <source>PPC-006 Table 17.</source>
        <translation>PPC-006, Tabela 17.</translation>
    </message>
    <message>
        <source>PPC-006 Tables 15 and 16, and PZ9-004 Table 17.</source>
        <translation>PPC-006, Tabelas 15 e 16, e PZ9-004, Tabela 17.</translation>
    </message>
    <message>
        <source>PZ9-004 Tables 18 and 19: each extreme, with the loads at the same place and instant.</source>
        <translation>PZ9-004, Tabelas 18 e 19: cada extremo, com as cargas no mesmo ponto e instante.</translation>
    </message>
    <message>
        <source>Past events</source>
        <translation>Eventos passados</translation>
    </message>
    <message>
        <source>Past events of {} {limit|limits} to review</source>
        <translation>Eventos passados de {} {alarme|alarmes} a analisar</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Pico</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Período</translation>
    </message>
    <message>
        <source>Period, s</source>
        <translation>Período, s</translation>
    </message>
    <message>
        <source>Phases lag the crest.</source>
        <translation>As fases são atrasos em relação à crista.</translation>
    </message>
    <message>
        <source>Phases lead the crest.</source>
        <translation>As fases são avanços em relação à crista.</translation>
    </message>
    <message>
        <source>Picture ▾</source>
        <translation>Imagem ▾</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Duto</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>Pitch</translation>
    </message>
    <message>
        <source>Pitch or roll</source>
        <translation>Pitch ou roll</translation>
    </message>
    <message>
        <source>Point, m</source>
        <translation>Ponto, m</translation>
    </message>
    <message>
        <source>PostgreSQL&apos;s programs were not found. Install the server (Debian and Ubuntu: apt install postgresql; macOS: brew install postgresql; Windows: the installer from postgresql.org), or name the folder of its initdb in {}.</source>
        <translation>Os programas do PostgreSQL não foram encontrados. Instale o servidor (Debian e Ubuntu: apt install postgresql; macOS: brew install postgresql; Windows: o instalador de postgresql.org) ou indique a pasta do initdb em {}.</translation>
    </message>
    <message>
        <source>PostgreSQL&apos;s {} failed: {}</source>
        <translation>O {} do PostgreSQL falhou: {}</translation>
    </message>
    <message>
        <source>Predicted</source>
        <translation>Previsto</translation>
    </message>
    <message>
        <source>Predicted amplitude</source>
        <translation>Amplitude prevista</translation>
    </message>
    <message>
        <source>Predicted mean</source>
        <translation>Média prevista</translation>
    </message>
    <message>
        <source>Print…</source>
        <translation>Imprimir…</translation>
    </message>
    <message>
        <source>Proposed limits</source>
        <translation>Limites propostos</translation>
    </message>
    <message>
        <source>Put back on watch</source>
        <translation>Reativar</translation>
    </message>
    <message>
        <source>Put its configuration in use</source>
        <translation>Colocar a configuração dele em uso</translation>
    </message>
    <message>
        <source>Quick set-up</source>
        <translation>Configuração rápida</translation>
    </message>
    <message>
        <source>RAOs</source>
        <translation>RAOs</translation>
    </message>
    <message>
        <source>RAOs: {}</source>
        <translation>RAOs: {}</translation>
    </message>
    <message>
        <source>Rate: a reading every {:g} s.</source>
        <translation>Taxa: uma leitura a cada {:g} s.</translation>
    </message>
    <message>
        <source>Rate: {:g} Hz.</source>
        <translation>Taxa: {:g} Hz.</translation>
    </message>
    <message>
        <source>Ratio</source>
        <translation>Razão</translation>
    </message>
    <message>
        <source>Read {} load {case|cases} for {}.</source>
        <translation>{} {caso de carregamento lido|casos de carregamento lidos} para {}.</translation>
    </message>
    <message>
        <source>Read {} periods. Check the variable, and save.</source>
        <translation>{} períodos lidos. Confira a variável e salve.</translation>
    </message>
    <message>
        <source>Read {} {row|rows} from {} {file|files}.</source>
        <translation>{} {linha lida|linhas lidas} de {} {arquivo|arquivos}.</translation>
    </message>
    <message>
        <source>Reading on, for the first and last times…</source>
        <translation>Lendo o restante, para achar o primeiro e o último horário…</translation>
    </message>
    <message>
        <source>Reason: {}</source>
        <translation>Motivo: {}</translation>
    </message>
    <message>
        <source>Redundant loop against the main one</source>
        <translation>Laço redundante × principal</translation>
    </message>
    <message>
        <source>Redundant loop&apos;s, if any…</source>
        <translation>Do redundante, se houver…</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Região</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Observação</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Excluir</translation>
    </message>
    <message>
        <source>Remove the view {}?</source>
        <translation>Excluir a vista {}?</translation>
    </message>
    <message>
        <source>Replaced: {} {value|values} that history held.</source>
        <translation>Substituição: {} {valor|valores} do histórico.</translation>
    </message>
    <message>
        <source>Reprocessed {} {second|seconds}.</source>
        <translation>{} {segundo reprocessado|segundos reprocessados}.</translation>
    </message>
    <message>
        <source>Restrictor, kN·m</source>
        <translation>Vértebra, kN·m</translation>
    </message>
    <message>
        <source>Results at the top</source>
        <translation>Resultados no topo</translation>
    </message>
    <message>
        <source>Results near the seabed</source>
        <translation>Resultados junto ao leito marinho</translation>
    </message>
    <message>
        <source>Returned, not acknowledged: {}</source>
        <translation>Normalizado, não reconhecido: {}</translation>
    </message>
    <message>
        <source>Rigging</source>
        <translation>Içamento</translation>
    </message>
    <message>
        <source>Roll</source>
        <translation>Roll</translation>
    </message>
    <message>
        <source>Rotations</source>
        <translation>Rotações</translation>
    </message>
    <message>
        <source>Runs of data more than 6 hours apart.</source>
        <translation>Trechos de dados separados por mais de 6 horas.</translation>
    </message>
    <message>
        <source>SIMULATED DATA – not measured on a riser</source>
        <translation>DADOS SIMULADOS – não medidos em um riser</translation>
    </message>
    <message>
        <source>Sag and hog</source>
        <translation>Sag e hog</translation>
    </message>
    <message>
        <source>Sag bend</source>
        <translation>Sag</translation>
    </message>
    <message>
        <source>Save a blank one…</source>
        <translation>Salvar o modelo…</translation>
    </message>
    <message>
        <source>Save and start</source>
        <translation>Salvar e iniciar</translation>
    </message>
    <message>
        <source>Save view</source>
        <translation>Salvar vista</translation>
    </message>
    <message>
        <source>Save view…</source>
        <translation>Salvar vista…</translation>
    </message>
    <message>
        <source>Saved views…</source>
        <translation>Vistas salvas…</translation>
    </message>
    <message>
        <source>Saved. Check that hot spot&apos;s curve and SCF under Setup, Fatigue.</source>
        <translation>Salvo. Confira a curva e o SCF desse ponto crítico em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>Sea</source>
        <translation>Mar</translation>
    </message>
    <message>
        <source>Sea by sea</source>
        <translation>Mar a mar</translation>
    </message>
    <message>
        <source>Seabed</source>
        <translation>Leito marinho</translation>
    </message>
    <message>
        <source>Seasons seen</source>
        <translation>Estações observadas</translation>
    </message>
    <message>
        <source>Seconds into the visit</source>
        <translation>Segundos desde o início da visita</translation>
    </message>
    <message>
        <source>Seconds since 1904 (LabVIEW)</source>
        <translation>Segundos desde 1904 (LabVIEW)</translation>
    </message>
    <message>
        <source>Seconds since 1970</source>
        <translation>Segundos desde 1970</translation>
    </message>
    <message>
        <source>Seconds since 1980 (GPS)</source>
        <translation>Segundos desde 1980 (GPS)</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Trecho</translation>
    </message>
    <message>
        <source>Section {}</source>
        <translation>Trecho {}</translation>
    </message>
    <message>
        <source>See it in History</source>
        <translation>Ver no Histórico</translation>
    </message>
    <message>
        <source>See the largest cycle</source>
        <translation>Ver o maior ciclo</translation>
    </message>
    <message>
        <source>Select a note first.</source>
        <translation>Selecione antes uma anotação.</translation>
    </message>
    <message>
        <source>Select two visits, and press Compare.</source>
        <translation>Selecione duas visitas e pressione Comparar.</translation>
    </message>
    <message>
        <source>Sensors</source>
        <translation>Sensores</translation>
    </message>
    <message>
        <source>Sensors alive</source>
        <translation>Sensores OK</translation>
    </message>
    <message>
        <source>Sep–Nov</source>
        <translation>set–nov</translation>
    </message>
    <message>
        <source>Server</source>
        <translation>Servidor</translation>
    </message>
    <message>
        <source>Several rows share each second. They were spread evenly over it, in their order.</source>
        <translation>Há várias linhas em cada segundo. Elas foram distribuídas nele por igual, na sua ordem.</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Configuração da linha</translation>
    </message>
    <message>
        <source>Shear, kN</source>
        <translation>Cortante, kN</translation>
    </message>
    <message>
        <source>Sheet or group</source>
        <translation>Planilha ou grupo</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Inibir</translation>
    </message>
    <message>
        <source>Shelve a limit for a second to {} days. For longer, disable it.</source>
        <translation>A inibição dura de um segundo a {} dias. Para mais tempo, desabilite o alarme.</translation>
    </message>
    <message>
        <source>Shelve for</source>
        <translation>Prazo</translation>
    </message>
    <message>
        <source>Shelved and disabled</source>
        <translation>Inibidos e desabilitados</translation>
    </message>
    <message>
        <source>Shelved limit</source>
        <translation>Alarme inibido</translation>
    </message>
    <message>
        <source>Shelved or disabled</source>
        <translation>Inibidos ou desabilitados</translation>
    </message>
    <message>
        <source>Shelve…</source>
        <translation>Inibir…</translation>
    </message>
    <message>
        <source>Shift or dive report</source>
        <translation>Relatório de turno ou mergulho</translation>
    </message>
    <message>
        <source>Shift report</source>
        <translation>Relatório de turno</translation>
    </message>
    <message>
        <source>Shift, every riser</source>
        <translation>Turno, todos os risers</translation>
    </message>
    <message>
        <source>Shortest segment, m</source>
        <translation>Menor segmento, m</translation>
    </message>
    <message>
        <source>Shortest time step, s</source>
        <translation>Menor passo de tempo, s</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Assinatura</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Assinaturas</translation>
    </message>
    <message>
        <source>Since {} UTC.</source>
        <translation>Desde {} UTC.</translation>
    </message>
    <message>
        <source>Sister riser</source>
        <translation>Riser gêmeo</translation>
    </message>
    <message>
        <source>Slings slack</source>
        <translation>Lingadas solecadas</translation>
    </message>
    <message>
        <source>Solved by MoorDyn, as lumped masses on a flat seabed. The top is pinned: a stiffener&apos;s or flexible joint&apos;s moment is estimated from the angle there.</source>
        <translation>Resolvido pelo MoorDyn, com massas concentradas sobre leito plano. O topo é rotulado: o momento do enrijecedor ou da junta flexível é estimado pelo ângulo nesse ponto.</translation>
    </message>
    <message>
        <source>Some cases have no result: {}.</source>
        <translation>Há casos sem resultado: {}.</translation>
    </message>
    <message>
        <source>Some columns are the logger&apos;s summaries ({}), which miss peaks.</source>
        <translation>Algumas colunas são estatísticas do registrador ({}), que perdem os picos.</translation>
    </message>
    <message>
        <source>Some data is older than the installation date. It is counted; check the date and the clock.</source>
        <translation>Há dados anteriores à data de instalação. Eles são contados; confira a data e o relógio.</translation>
    </message>
    <message>
        <source>Spectral density of {}. Gaps in the data stay blank.</source>
        <translation>Densidade espectral: {}. As lacunas ficam em branco.</translation>
    </message>
    <message>
        <source>Spectrogram</source>
        <translation>Espectrograma</translation>
    </message>
    <message>
        <source>Spectrum of the top&apos;s motion</source>
        <translation>Espectro do movimento de topo</translation>
    </message>
    <message>
        <source>Stage</source>
        <translation>Etapa</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Especificação</translation>
    </message>
    <message>
        <source>State its unit</source>
        <translation>Impor unidade</translation>
    </message>
    <message>
        <source>Stored: {} {value|values}, in {} {second|seconds}. Already there: {}. Rejected: {}.</source>
        <translation>Gravados: {} {valor|valores}, em {} {segundo|segundos}. Já existentes: {}. Rejeitados: {}.</translation>
    </message>
    <message>
        <source>Stress</source>
        <translation>Tensão</translation>
    </message>
    <message>
        <source>Stress from</source>
        <translation>Origem da tensão</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumo</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Supervisor</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Surge</translation>
    </message>
    <message>
        <source>Suspended, m</source>
        <translation>Suspenso, m</translation>
    </message>
    <message>
        <source>Sway</source>
        <translation>Sway</translation>
    </message>
    <message>
        <source>TID battery, %</source>
        <translation>Bateria do TID, %</translation>
    </message>
    <message>
        <source>Table&apos;s heading 0</source>
        <translation>Incidência 0 da tabela</translation>
    </message>
    <message>
        <source>Table&apos;s phases</source>
        <translation>Fases da tabela</translation>
    </message>
    <message>
        <source>Table, in a year</source>
        <translation>Tabela, em um ano</translation>
    </message>
    <message>
        <source>Taken over by</source>
        <translation>Assume o turno</translation>
    </message>
    <message>
        <source>Temporary mooring</source>
        <translation>Ancoragem provisória</translation>
    </message>
    <message>
        <source>Tension RAO</source>
        <translation>RAO de tração</translation>
    </message>
    <message>
        <source>Tension at the connections</source>
        <translation>Tração nas conexões</translation>
    </message>
    <message>
        <source>Tensions are effective tensions, and angles are from the vertical. Design values are those of normal operation. For a lowest value, more than 100% of design is on the safe side.</source>
        <translation>As trações são efetivas, e os ângulos são medidos da vertical. Os valores de projeto são os de operação normal. Para um mínimo, mais de 100% do projeto está a favor da segurança.</translation>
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
        <source>That is not an address of a PostgreSQL database. Write it as postgresql://user@host:5432/name, and give the password apart.</source>
        <translation>Isso não é o endereço de um banco PostgreSQL. Escreva-o como postgresql://usuario@servidor:5432/nome e informe a senha à parte.</translation>
    </message>
    <message>
        <source>That is not this installation&apos;s recovery code.</source>
        <translation>Esse não é o código de recuperação desta instalação.</translation>
    </message>
    <message>
        <source>That names more than {} ports. Name fewer at a time.</source>
        <translation>São mais de {} portas. Informe menos de cada vez.</translation>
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
        <source>The RAOs as read</source>
        <translation>Os RAOs, como lidos</translation>
    </message>
    <message>
        <source>The RAOs end below 18 s, so their conventions could not be checked on long waves.</source>
        <translation>Os RAOs terminam abaixo de 18 s, e suas convenções não puderam ser conferidas em ondas longas.</translation>
    </message>
    <message>
        <source>The RAOs have no headings near {:g}°: the nearest are {:g}° and {:g}°.</source>
        <translation>Os RAOs não têm incidências perto de {:g}°: as mais próximas são {:g}° e {:g}°.</translation>
    </message>
    <message>
        <source>The RAOs, from {:.3g} to {:.3g} s, do not give the heave in a sea of Tp {:g} s.</source>
        <translation>Os RAOs, de {:.3g} a {:.3g} s, não dão o heave em um mar de Tp {:g} s.</translation>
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
        <source>The allowed fatigue life is used up at {}</source>
        <translation>A vida admissível à fadiga está esgotada em {}</translation>
    </message>
    <message>
        <source>The amplitudes agree with the prediction</source>
        <translation>As amplitudes concordam com a previsão</translation>
    </message>
    <message>
        <source>The analysis of the cross-section under these loads is left to the manufacturer.</source>
        <translation>A análise da seção transversal sob estas cargas cabe ao fabricante.</translation>
    </message>
    <message>
        <source>The analysis was made for another azimuth than that of {}.</source>
        <translation>A análise foi feita para um azimute diferente do de {}.</translation>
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
        <source>The best of {} configurations is shown.</source>
        <translation>É mostrada a melhor de {} configurações.</translation>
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
        <translation>Tração da catenária nos sensores, kN</translation>
    </message>
    <message>
        <source>The clock note beside {} is damaged. Remove it to import uncorrected times.</source>
        <translation>A nota de relógio ao lado de {} está danificada. Remova-a para importar horários sem correção.</translation>
    </message>
    <message>
        <source>The coherence is {:.2f}, and a fit needs {:g}: this tag does not explain the stress.</source>
        <translation>A coerência é {:.2f}, e o ajuste exige {:g}: esta tag não explica a tensão.</translation>
    </message>
    <message>
        <source>The coherence is {:.2f}, over {:.0f} minutes.</source>
        <translation>A coerência é {:.2f}, em {:.0f} minutos.</translation>
    </message>
    <message>
        <source>The configuration was refused, and nothing changed:
{}</source>
        <translation>A configuração foi recusada, e nada mudou:
{}</translation>
    </message>
    <message>
        <source>The connection is feasible</source>
        <translation>A conexão é viável</translation>
    </message>
    <message>
        <source>The connection is feasible only after dredging</source>
        <translation>A conexão só é viável com dragagem</translation>
    </message>
    <message>
        <source>The connection is not feasible</source>
        <translation>A conexão é inviável</translation>
    </message>
    <message>
        <source>The connection is not feasible: none of {} configurations brings the module to the vertical. Check its weight, lifting point and centre of gravity.</source>
        <translation>A conexão é inviável: nenhuma das {} configurações verticaliza o MCV. Verifique o peso, o ponto de içamento e o centro de gravidade.</translation>
    </message>
    <message>
        <source>The copy of the table {} differs from it. Nothing was kept.</source>
        <translation>A cópia da tabela {} difere do original. Nada foi mantido.</translation>
    </message>
    <message>
        <source>The counts of {:.0f} evicted hours are damaged, and left out. Merge a backup.</source>
        <translation>As contagens de {:.0f} horas que já saíram do histórico estão corrompidas e foram descartadas. Mescle um backup.</translation>
    </message>
    <message>
        <source>The crane cannot bring the module to the vertical in this configuration.</source>
        <translation>O guindaste não verticaliza o MCV nesta configuração.</translation>
    </message>
    <message>
        <source>The criteria are not met</source>
        <translation>Os critérios não são atendidos</translation>
    </message>
    <message>
        <source>The current password is wrong.</source>
        <translation>A senha atual está errada.</translation>
    </message>
    <message>
        <source>The curve &apos;{}&apos; is not M,LOG_A[,K[,M2,KNEE_CYCLES]].</source>
        <translation>A curva &apos;{}&apos; não está na forma M,LOG_A[,K[,M2,KNEE_CYCLES]].</translation>
    </message>
    <message>
        <source>The curve is a DNV class, or m,log a,k,m2,knee. Away from the gauges, choose a variable and give a table of period in s and MPa for each of its units, such as 6: 30; 16: 10.</source>
        <translation>A curva é uma classe DNV, ou m,log a,k,m2,joelho. Longe dos extensômetros, escolha uma variável e informe uma tabela de período em s e MPa por unidade dela, como 6: 30; 16: 10.</translation>
    </message>
    <message>
        <source>The curve must be one of {}, and the environment air, cp or free.</source>
        <translation>A curva deve ser uma destas: {}; e o ambiente, air, cp ou free.</translation>
    </message>
    <message>
        <source>The damage changed with the period. If the waves did not have that period, a current may be making the riser vibrate.</source>
        <translation>O dano mudou junto com o período. Se as ondas não tinham esse período, a correnteza pode estar fazendo o riser vibrar (VIV).</translation>
    </message>
    <message>
        <source>The data comes in {} visits.</source>
        <translation>Os dados vêm de {} visitas.</translation>
    </message>
    <message>
        <source>The data does not support a fit from {}. {}</source>
        <translation>Os dados não sustentam um ajuste a partir de {}. {}</translation>
    </message>
    <message>
        <source>The data or the settings have changed since this report was made.</source>
        <translation>Os dados ou a configuração mudaram desde que este relatório foi gerado.</translation>
    </message>
    <message>
        <source>The data supports this fit</source>
        <translation>Os dados sustentam este ajuste</translation>
    </message>
    <message>
        <source>The database {} cannot be reached: {}. {}</source>
        <translation>Não há acesso ao banco de dados {}: {}. {}</translation>
    </message>
    <message>
        <source>The database {} cannot be used: {}.</source>
        <translation>Não é possível usar o banco de dados {}: {}.</translation>
    </message>
    <message>
        <source>The derived cases are chosen from these cases&apos; results, so they come with the global analysis.</source>
        <translation>Os casos derivados são escolhidos pelos resultados destes, e por isso vêm com a análise global.</translation>
    </message>
    <message>
        <source>The design envelope was exceeded</source>
        <translation>A envoltória de projeto foi excedida</translation>
    </message>
    <message>
        <source>The design life times its factor is {:g} years. The ledger judges the whole life.</source>
        <translation>A vida de projeto vezes o DFF dá {:g} anos. O balanço de fadiga avalia a vida inteira.</translation>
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
        <source>The fatigue ledger of {} {hour|hours} came without {its|their} samples.</source>
        <translation>O balanço de fadiga de {} {hora|horas} veio sem as amostras.</translation>
    </message>
    <message>
        <source>The file has dates of its own, so the start given was not used.</source>
        <translation>O arquivo tem datas próprias, e o início informado não foi usado.</translation>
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
        <source>The file was cut short. It was read as far as it is whole.</source>
        <translation>O arquivo está truncado. Foi lido até onde está íntegro.</translation>
    </message>
    <message>
        <source>The file&apos;s configuration of {} differs in {}. To put it in use, merge it again and take its configuration (--take-configuration).</source>
        <translation>No arquivo, a configuração de {} difere em {}. Para colocá-la em uso, mescle de novo adotando a configuração (--take-configuration).</translation>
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
        <translation>A altura é medida a partir do TDP. Trecho com empuxo líquido tem peso negativo. A declividade é positiva quando o solo sobe ao se afastar da unidade.</translation>
    </message>
    <message>
        <source>The interval has no stress at {}.</source>
        <translation>O intervalo não tem tensão em {}.</translation>
    </message>
    <message>
        <source>The interval holds {} visits. The touchdown point is that of the last with angles, from {} UTC.</source>
        <translation>O intervalo contém {} visitas. O ponto de toque é o da última com ângulos, iniciada em {} UTC.</translation>
    </message>
    <message>
        <source>The interval is empty: {} is not before {}.</source>
        <translation>O intervalo está vazio: {} não é anterior a {}.</translation>
    </message>
    <message>
        <source>The known load, now</source>
        <translation>Carregamento conhecido, neste instante</translation>
    </message>
    <message>
        <source>The ledger has no cycles to write.</source>
        <translation>O balanço de fadiga não tem ciclos para gravar.</translation>
    </message>
    <message>
        <source>The ledger has no cycles yet.</source>
        <translation>O balanço de fadiga ainda não tem ciclos.</translation>
    </message>
    <message>
        <source>The limits are in use.</source>
        <translation>Os limites estão em uso.</translation>
    </message>
    <message>
        <source>The line floats. mass_kg_m is its mass in air, with its contents.</source>
        <translation>A linha flutua. mass_kg_m é a massa no ar, com o fluido interno.</translation>
    </message>
    <message>
        <source>The line floats: its buoyant section reaches the surface.</source>
        <translation>A linha flutua: o trecho com flutuadores chega à superfície.</translation>
    </message>
    <message>
        <source>The line goes slack in {}. It is then in compression, which this solver cannot carry: take the compression and the bend radius of those cases from another solver.</source>
        <translation>A linha perde a tração em {}. Fica então comprimida, o que este solver não representa: obtenha a compressão e o raio de curvatura desses casos em outro solver.</translation>
    </message>
    <message>
        <source>The line has no equilibrium here: it goes slack on the seabed, or floats.</source>
        <translation>A linha não tem equilíbrio aqui: fica solecada no leito marinho, ou flutua.</translation>
    </message>
    <message>
        <source>The line is too short: it lifts off the seabed as far as its far end.</source>
        <translation>A linha é curta demais: ela sai do leito marinho até a extremidade.</translation>
    </message>
    <message>
        <source>The line is too short: {:g} m leave none of it lying on the seabed at a depth of {:g} m.</source>
        <translation>A linha é curta demais: com {:g} m, nada fica apoiado no leito marinho a {:g} m de profundidade.</translation>
    </message>
    <message>
        <source>The line would stretch by {:.0%} at the top. Check the unit of ea_kn.</source>
        <translation>A linha alongaria {:.0%} no topo. Verifique a unidade de ea_kn.</translation>
    </message>
    <message>
        <source>The link is open, but nothing matches the mask {}. {}</source>
        <translation>O link está aberto, mas nada corresponde à máscara {}. {}</translation>
    </message>
    <message>
        <source>The logbook is empty. Write its first note above.</source>
        <translation>O diário de bordo está vazio. Escreva acima a primeira anotação.</translation>
    </message>
    <message>
        <source>The maximum assumes a steady sea and a narrow-banded Gaussian response. Sensor noise shortens Tz.</source>
        <translation>O máximo supõe mar estacionário e resposta gaussiana de banda estreita. O ruído do sensor encurta Tz.</translation>
    </message>
    <message>
        <source>The mean tension went from {:.0f} to {:.0f} kN.</source>
        <translation>A tração média passou de {:.0f} para {:.0f} kN.</translation>
    </message>
    <message>
        <source>The mean top angle puts it {:+.1f} ± {:.1f} m beyond the design point.</source>
        <translation>O ângulo de topo médio o situa {:+.1f} ± {:.1f} m além do ponto de projeto.</translation>
    </message>
    <message>
        <source>The mean top angle went from {:.2f}° to {:.2f}°.</source>
        <translation>O ângulo de topo médio passou de {:.2f}° para {:.2f}°.</translation>
    </message>
    <message>
        <source>The memory is empty.</source>
        <translation>A memória está vazia.</translation>
    </message>
    <message>
        <source>The misalignment was not measured steadily enough to be stored. Check the gyro.</source>
        <translation>O desalinhamento não foi medido com estabilidade suficiente para ser gravado. Verifique o giro.</translation>
    </message>
    <message>
        <source>The model gives no allowable tension or bend radius.</source>
        <translation>O modelo não informa tração nem raio de curvatura admissíveis.</translation>
    </message>
    <message>
        <source>The model hangs {:g} m at {:g}°, but {} is set up with {:g} m at {:g}°.</source>
        <translation>O modelo tem {:g} m de altura a {:g}°, mas {} está configurado com {:g} m a {:g}°.</translation>
    </message>
    <message>
        <source>The natural period is where the top&apos;s pitch or roll peaks. It follows the waves unless the riser vibrates by itself, and so does the damage.</source>
        <translation>O período natural é o do pico do pitch ou do roll de topo. Ele acompanha as ondas, a menos que o riser vibre por si; o dano também.</translation>
    </message>
    <message>
        <source>The natural period went from {:.1f} to {:.1f} s.</source>
        <translation>O período natural passou de {:.1f} para {:.1f} s.</translation>
    </message>
    <message>
        <source>The newest {} are shown; an export has them all.</source>
        <translation>São mostrados os {} mais recentes; a exportação traz todos.</translation>
    </message>
    <message>
        <source>The newest {} are shown; the log has them all.</source>
        <translation>Aparecem os {} mais recentes; o registro tem todos.</translation>
    </message>
    <message>
        <source>The office&apos;s seats share one PostgreSQL database. Its administrator gives the address and the password, which is not that of your RRMS account.</source>
        <translation>Os postos do escritório compartilham um banco PostgreSQL. O administrador fornece o endereço e a senha, que não é a da sua conta do RRMS.</translation>
    </message>
    <message>
        <source>The pass marks are this program&apos;s own, not the specification&apos;s.</source>
        <translation>Os critérios de aceitação são deste programa, não da especificação.</translation>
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
        <source>The picture is on the clipboard.</source>
        <translation>A imagem está na área de transferência.</translation>
    </message>
    <message>
        <source>The pipe bends in one vertical plane, on a flat seabed with no friction, and is held at its far end during the heave-up. The drawings are for the nominal flange height.</source>
        <translation>O duto flete em um plano vertical, sobre solo plano e sem atrito, e fica preso na outra extremidade durante o heave up. Os desenhos são para a altura nominal do flange.</translation>
    </message>
    <message>
        <source>The pipe found no equilibrium in this configuration.</source>
        <translation>O duto não encontrou equilíbrio nesta configuração.</translation>
    </message>
    <message>
        <source>The pipe is taken as carbon steel: {:g} GPa, Poisson&apos;s ratio {:g}, {:g} per °C. Change that, and set limits, on the riser&apos;s own tabs.</source>
        <translation>Adota-se aço-carbono: {:g} GPa, Poisson {:g}, {:g} por °C. Altere isso e defina os limites nas abas do riser.</translation>
    </message>
    <message>
        <source>The polynomial of {} never reaches {:g} °C.</source>
        <translation>O polinômio de {} nunca chega a {:g} °C.</translation>
    </message>
    <message>
        <source>The prefixes were used, but they are {:+.0f} s from the log&apos;s GPS time. Check their zone.</source>
        <translation>Os prefixos foram usados, mas diferem {:+.0f} s da hora do GPS no registro. Confira o fuso.</translation>
    </message>
    <message>
        <source>The present recovery code will stop working.</source>
        <translation>O código de recuperação atual deixará de valer.</translation>
    </message>
    <message>
        <source>The printer did not take it. Check the printer, or save the picture.</source>
        <translation>A impressora não aceitou o trabalho. Verifique-a ou salve a imagem.</translation>
    </message>
    <message>
        <source>The record of where these samples were has been evicted. Move them back instead.</source>
        <translation>O registro de onde estas amostras estavam já saiu do buffer. Mova-as de volta.</translation>
    </message>
    <message>
        <source>The redundant loop served this value.</source>
        <translation>Valor fornecido pelo laço redundante.</translation>
    </message>
    <message>
        <source>The response is not linear, so PPC-006 asks for the intermediate amplitudes too.</source>
        <translation>A resposta não é linear, e a PPC-006 pede também as amplitudes intermediárias.</translation>
    </message>
    <message>
        <source>The results at the top change with the mesh. Give a smaller segment_m.</source>
        <translation>Os resultados no topo mudam com a malha. Informe um segment_m menor.</translation>
    </message>
    <message>
        <source>The results change with the mesh. Give a smaller segment_m.</source>
        <translation>Os resultados mudam com a malha. Informe um segment_m menor.</translation>
    </message>
    <message>
        <source>The results were not accepted.</source>
        <translation>Os resultados não foram aceitos.</translation>
    </message>
    <message>
        <source>The riser differs between the two visits</source>
        <translation>O riser difere entre as duas visitas</translation>
    </message>
    <message>
        <source>The riser moves otherwise than predicted</source>
        <translation>O riser se move de modo diferente do previsto</translation>
    </message>
    <message>
        <source>The run was unstable, so it has no result.</source>
        <translation>A simulação ficou instável e não tem resultado.</translation>
    </message>
    <message>
        <source>The sag bend lies on the seabed. Move the buoyancy up the line, or add to it.</source>
        <translation>O sag toca o leito marinho. Suba os flutuadores na linha, ou aumente o empuxo.</translation>
    </message>
    <message>
        <source>The sag touches the seabed in {}.</source>
        <translation>O sag toca o leito marinho em {}.</translation>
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
        <source>The shelving of {} has expired.</source>
        <translation>A inibição de {} venceu.</translation>
    </message>
    <message>
        <source>The site</source>
        <translation>O cadastro da instalação</translation>
    </message>
    <message>
        <source>The slings must reach across d2, and the first must lie beyond the restrictor.</source>
        <translation>As lingadas devem vencer d2, e a primeira deve ficar além da vértebra.</translation>
    </message>
    <message>
        <source>The solver stopped unexpectedly, so this case has no result.</source>
        <translation>O solver parou inesperadamente, e este caso não tem resultado.</translation>
    </message>
    <message>
        <source>The stored hour from {} UTC is damaged.</source>
        <translation>A hora gravada a partir de {} UTC está corrompida.</translation>
    </message>
    <message>
        <source>The stress is inferred, not measured.</source>
        <translation>A tensão é inferida, não medida.</translation>
    </message>
    <message>
        <source>The stress measured at the gauges has no hot spot. Add one under Setup, Fatigue.</source>
        <translation>A tensão medida nos extensômetros não tem ponto crítico. Cadastre um em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>The switch answers {!r}, which is none of the configured positions.</source>
        <translation>A chave responde {!r}, que não é nenhuma das posições configuradas.</translation>
    </message>
    <message>
        <source>The tag or the stress does not vary, so there is nothing to fit.</source>
        <translation>A tag ou a tensão não varia; não há o que ajustar.</translation>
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
        <source>The touchdown point is inside its target box</source>
        <translation>O ponto de toque está dentro da área-alvo</translation>
    </message>
    <message>
        <source>The touchdown point is on the edge of its target box</source>
        <translation>O ponto de toque está na borda da área-alvo</translation>
    </message>
    <message>
        <source>The touchdown point is outside its target box</source>
        <translation>O ponto de toque está fora da área-alvo</translation>
    </message>
    <message>
        <source>The vessel&apos;s feed of ZDA or RMC sentences. Leave the port empty if there is none.</source>
        <translation>O sinal de sentenças ZDA ou RMC da embarcação. Deixe a porta vazia se não houver.</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Todos os risers</translation>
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
        <source>There are no cases to export.</source>
        <translation>Não há casos para exportar.</translation>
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
        <translation>Não existe o alarme &apos;{}&apos;.</translation>
    </message>
    <message>
        <source>There is no operating case, and no hot spot that converged.</source>
        <translation>Não há caso de operação, nem ponto crítico que tenha convergido.</translation>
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
        <source>These cases only verify the design, and do not count in the verdict.</source>
        <translation>Estes casos apenas verificam o projeto, e não entram no parecer.</translation>
    </message>
    <message>
        <source>These columns hold no value: {}.</source>
        <translation>Estas colunas não têm nenhum valor: {}.</translation>
    </message>
    <message>
        <source>These did not settle, and give their extremes over 12 periods: {}.</source>
        <translation>Estes não estabilizaram, e dão os extremos de 12 períodos: {}.</translation>
    </message>
    <message>
        <source>These load cases give no usable limits:
{}</source>
        <translation>Estes casos de carregamento não dão limites utilizáveis:
{}</translation>
    </message>
    <message>
        <source>These results replace the design envelope of riser {}, these variables&apos; limits, and the hot spots that a model gave it.</source>
        <translation>Estes resultados substituem a envoltória de projeto do riser {}, os limites destas variáveis e os pontos críticos que um modelo lhe deu.</translation>
    </message>
    <message>
        <source>These risers have no samples in that interval.</source>
        <translation>Estes risers não têm amostras nesse intervalo.</translation>
    </message>
    <message>
        <source>These share their sensors with another riser, and are marked as not plugged in: {}. Tick that on the Riser screen when the RDCT is.</source>
        <translation>Estes usam os mesmos sensores de outro riser e ficaram marcados como desconectados: {}. Marque na tela Riser quando a RDCT for conectada.</translation>
    </message>
    <message>
        <source>These sheets were read: {}.</source>
        <translation>Foram lidas estas planilhas: {}.</translation>
    </message>
    <message>
        <source>These were found in imported data. Marking one as reviewed marks every event of its limit.</source>
        <translation>Eventos encontrados em dados importados. Marcar um como analisado marca todos os do mesmo alarme.</translation>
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
        <source>Thickness, mm</source>
        <translation>Espessura, mm</translation>
    </message>
    <message>
        <source>This computer has no usable keyring. Set RRMS_PASSWORD, or type the password when asked.</source>
        <translation>Este computador não tem cofre de senhas utilizável. Defina RRMS_PASSWORD, ou digite a senha quando solicitada.</translation>
    </message>
    <message>
        <source>This computer has no usable keyring. Use PGPASSWORD, or PostgreSQL&apos;s password file.</source>
        <translation>Este computador não tem um cofre de senhas utilizável. Use PGPASSWORD ou o arquivo de senhas do PostgreSQL.</translation>
    </message>
    <message>
        <source>This data does not fit: at {:g} GB, history can keep nothing before {} UTC. Nothing was stored. Raise the capacity, or import into another data folder.</source>
        <translation>Estes dados não cabem: com {:g} GB, o histórico não guarda nada anterior a {} UTC. Nada foi gravado. Aumente a capacidade, ou importe em outra pasta de dados.</translation>
    </message>
    <message>
        <source>This interval has no stretch of tension or angle long enough to compare.</source>
        <translation>Este intervalo não tem trecho de tração ou ângulo longo o bastante para comparar.</translation>
    </message>
    <message>
        <source>This is the last of {} visits. The earlier ones are left out.</source>
        <translation>Esta é a última de {} visitas. As anteriores ficam de fora.</translation>
    </message>
    <message>
        <source>This picture takes up to {} days of data, and the interval has {} h. Choose a shorter one.</source>
        <translation>Este gráfico aceita até {} dias de dados, e o período tem {} h. Escolha um menor.</translation>
    </message>
    <message>
        <source>This release of MoorDyn is not one that RRMS can drive. Install 2.7.</source>
        <translation>O RRMS não opera esta versão do MoorDyn. Instale a 2.7.</translation>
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
        <source>This riser has no data yet.</source>
        <translation>Este riser ainda não tem dados.</translation>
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
        <source>This riser needs attention</source>
        <translation>Este riser requer atenção</translation>
    </message>
    <message>
        <source>This session has ended. Log in again.</source>
        <translation>Esta sessão terminou. Entre de novo.</translation>
    </message>
    <message>
        <source>This variable does not change in the interval.</source>
        <translation>Esta variável é constante no período.</translation>
    </message>
    <message>
        <source>Three-hour maxima</source>
        <translation>Máximos em três horas</translation>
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
        <source>Tick two variables on the left.</source>
        <translation>Marque duas variáveis à esquerda.</translation>
    </message>
    <message>
        <source>Tick variables on the left.</source>
        <translation>Marque as variáveis à esquerda.</translation>
    </message>
    <message>
        <source>Tightest bend</source>
        <translation>Curvatura máxima</translation>
    </message>
    <message>
        <source>Tightest bend: kN</source>
        <translation>Curvatura máxima: kN</translation>
    </message>
    <message>
        <source>Time with data, % of the life so far</source>
        <translation>Tempo com dados, % da vida decorrida</translation>
    </message>
    <message>
        <source>Time with data, as part of the life so far</source>
        <translation>Tempo com dados, como parte da vida decorrida</translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation>Fuso horário</translation>
    </message>
    <message>
        <source>Times raised</source>
        <translation>Atuações</translation>
    </message>
    <message>
        <source>Times that are numbers</source>
        <translation>Horários numéricos</translation>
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
        <source>Times were counted from 1904, as LabVIEW does.</source>
        <translation>Os tempos foram contados a partir de 1904, como faz o LabVIEW.</translation>
    </message>
    <message>
        <source>Times were counted from 1980 in GPS time, and its leap seconds were taken off.</source>
        <translation>Os tempos foram contados a partir de 1980, em tempo GPS, e os segundos intercalares foram descontados.</translation>
    </message>
    <message>
        <source>Times were counted from the start given, {}.</source>
        <translation>Os tempos foram contados a partir do início informado, {}.</translation>
    </message>
    <message>
        <source>Times were taken as GPS time, and its leap seconds were taken off.</source>
        <translation>Os horários foram lidos como tempo GPS, e os segundos intercalares foram descontados.</translation>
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
        <source>To port</source>
        <translation>A bombordo</translation>
    </message>
    <message>
        <source>To restore a backup, give a privileged account that it holds. The damaged file is kept beside it.</source>
        <translation>Para restaurar um backup, informe uma conta privilegiada que exista nele. O arquivo danificado é preservado.</translation>
    </message>
    <message>
        <source>To, UTC</source>
        <translation>Até, UTC</translation>
    </message>
    <message>
        <source>Too many failed attempts. Try again in {} s.</source>
        <translation>Excesso de tentativas. Tente novamente em {} s.</translation>
    </message>
    <message>
        <source>Top</source>
        <translation>Topo</translation>
    </message>
    <message>
        <source>Top angle</source>
        <translation>Ângulo de topo</translation>
    </message>
    <message>
        <source>Top angle at rest, deg</source>
        <translation>Ângulo de topo em repouso, graus</translation>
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
        <source>Top tension</source>
        <translation>Tração de topo</translation>
    </message>
    <message>
        <source>Top tension at rest, kN</source>
        <translation>Tração de topo em repouso, kN</translation>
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
        <source>Top, inferred</source>
        <translation>Topo, inferido</translation>
    </message>
    <message>
        <source>Total damage</source>
        <translation>Dano total</translation>
    </message>
    <message>
        <source>Touchdown point</source>
        <translation>Ponto de toque (TDP)</translation>
    </message>
    <message>
        <source>Touchdown point from the hang-off, m</source>
        <translation>Distância do suporte ao TDP, m</translation>
    </message>
    <message>
        <source>Touchdown point, from above</source>
        <translation>TDP, em planta</translation>
    </message>
    <message>
        <source>Touchdown zone</source>
        <translation>Região do TDP</translation>
    </message>
    <message>
        <source>Touchdown, sag or hog</source>
        <translation>TDP, sag ou hog</translation>
    </message>
    <message>
        <source>Transfer table</source>
        <translation>Tabela de transferência</translation>
    </message>
    <message>
        <source>Transfer table: {}</source>
        <translation>Tabela de transferência: {}</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Translações</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Tendências</translation>
    </message>
    <message>
        <source>True wall tension</source>
        <translation>Tração real (de parede)</translation>
    </message>
    <message>
        <source>Two cursors</source>
        <translation>Dois cursores</translation>
    </message>
    <message>
        <source>Two of the file&apos;s risers would get the same number.</source>
        <translation>Dois risers do arquivo ficariam com o mesmo número.</translation>
    </message>
    <message>
        <source>Two visits</source>
        <translation>Duas visitas</translation>
    </message>
    <message>
        <source>UTC only</source>
        <translation>Somente UTC</translation>
    </message>
    <message>
        <source>UTC, and Brasília time</source>
        <translation>UTC e horário de Brasília</translation>
    </message>
    <message>
        <source>UTC, and this computer&apos;s local time</source>
        <translation>UTC e hora local deste computador</translation>
    </message>
    <message>
        <source>UTC, if given</source>
        <translation>UTC, se informada</translation>
    </message>
    <message>
        <source>UTC, if it was not just now</source>
        <translation>UTC, se não foi agora</translation>
    </message>
    <message>
        <source>UTC, or -03:00, or GPS</source>
        <translation>UTC, -03:00 ou GPS</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Incerteza</translation>
    </message>
    <message>
        <source>{}: {} more {was|were} rejected.</source>
        <translation>{}: mais {} {foi rejeitado|foram rejeitados}.</translation>
    </message>
    <message>
        <source>{}: {} must be one of {}.</source>
        <translation>{}: {} deve ser um de {}.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Desfazer</translation>
    </message>
    <message>
        <source>Cannot write {}. Check that its folder exists and may be written to.</source>
        <translation>Não é possível gravar {}. Verifique se a pasta existe e permite gravação.</translation>
    </message>
    <message>
        <source>Copied and verified {} rows. To work there, log out and choose {} in the log-in window.</source>
        <translation>{} linhas copiadas e verificadas. Para trabalhar lá, saia e escolha {} na janela de login.</translation>
    </message>
    <message>
        <source>Faster than 1 Hz, or uneven: {} readings keep their own times, beside the samples.</source>
        <translation>Acima de 1 Hz, ou irregulares: {} leituras mantêm seus horários, ao lado das amostras.</translation>
    </message>
    <message>
        <source>Fatigue at the gauges needs AXIAL_STRESS, MAX_BENDING_STRESS and BENDING_DIR together; tension and moment do not stand in for them. Import those three, or the strains (LONG_STRAIN_n, HOOP_STRAIN_n) or wavelengths that give them. Or add a hot spot with a transfer table, under Setup, Fatigue.</source>
        <translation>A fadiga nos extensômetros exige AXIAL_STRESS, MAX_BENDING_STRESS e BENDING_DIR juntas; tração e momento não as substituem. Importe essas três, ou as deformações (LONG_STRAIN_n, HOOP_STRAIN_n) ou os comprimentos de onda que as fornecem. Ou adicione um ponto crítico com tabela de transferência, em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>In excluded time: {}</source>
        <translation>Em período excluído: {}</translation>
    </message>
    <message>
        <source>Life is as of {} UTC, the interval&apos;s end. The ledger by itself gives it as of today.</source>
        <translation>A vida refere-se a {} UTC, o fim do intervalo. O balanço de fadiga, aberto à parte, a dá na data de hoje.</translation>
    </message>
    <message>
        <source>Limits of high severity raised: {}, of which {} in excluded time</source>
        <translation>Alarmes de severidade alta atuados: {}, dos quais {} em período excluído</translation>
    </message>
    <message>
        <source>Logbook: {} ({}, {} UTC)</source>
        <translation>Diário de bordo: {} ({}, {} UTC)</translation>
    </message>
    <message>
        <source>Mean effective tension, tf</source>
        <translation>Tração efetiva média, tf</translation>
    </message>
    <message>
        <source>No riser is in service yet. A privileged user adds one under Setup.</source>
        <translation>Nenhum riser está em serviço ainda. Um usuário privilegiado cadastra o riser em Configuração.</translation>
    </message>
    <message>
        <source>None of these sentences matches the mask. Choose a preset, or click the fields.</source>
        <translation>Nenhuma destas sentenças corresponde à máscara. Escolha uma predefinição ou clique nos campos.</translation>
    </message>
    <message>
        <source>That is not a whole sentence with a right checksum. Paste it from its $ to its end.</source>
        <translation>Isso não é uma sentença completa com checksum correto. Cole-a do $ até o fim.</translation>
    </message>
    <message>
        <source>The link is open, but nothing arrives. Check the sensor&apos;s power and its cable.</source>
        <translation>O link está aberto, mas nada chega. Verifique a alimentação e o cabo do sensor.</translation>
    </message>
    <message>
        <source>The period, {:.1f} and then {:.1f} s, moved by under {:.0%}: too little to point to vibration. Compare the sea states of the two visits.</source>
        <translation>O período, {:.1f} e depois {:.1f} s, variou menos de {:.0%}: pouco para indicar vibração. Compare os estados de mar das duas visitas.</translation>
    </message>
    <message>
        <source>The stress is inferred from {}, which has no usable readings here. Import that tag, or choose another under Setup, Fatigue.</source>
        <translation>A tensão é inferida de {}, que não tem leituras utilizáveis aqui. Importe essa tag ou escolha outra em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>The two passwords differ. Type them again.</source>
        <translation>As duas senhas são diferentes. Digite-as de novo.</translation>
    </message>
    <message>
        <source>There is no change of calibration that this date would apply to. Change the calibration first.</source>
        <translation>Não há alteração de calibração à qual esta data se aplique. Altere antes a calibração.</translation>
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
        <source>Undone by {}.</source>
        <translation>Desfeita por {}.</translation>
    </message>
    <message>
        <source>Unfold floods</source>
        <translation>Expandir alarmes agrupados</translation>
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
        <source>Unlikely dates</source>
        <translation>Datas improváveis</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Until, UTC</source>
        <translation>Até, UTC</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Acima</translation>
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
        <source>Use this computer&apos;s folder</source>
        <translation>Usar a pasta deste computador</translation>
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
        <source>Verdict</source>
        <translation>Parecer</translation>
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
        <source>Vertical acceleration, m/s²</source>
        <translation>Aceleração vertical, m/s²</translation>
    </message>
    <message>
        <source>Vertical connection</source>
        <translation>Conexão vertical</translation>
    </message>
    <message>
        <source>Vertical motion, m</source>
        <translation>Movimento vertical, m</translation>
    </message>
    <message>
        <source>Vessel motion</source>
        <translation>Movimentos da unidade</translation>
    </message>
    <message>
        <source>Vessel offset</source>
        <translation>Offset da unidade</translation>
    </message>
    <message>
        <source>Vessel offset towards the touchdown point, m</source>
        <translation>Offset da unidade em direção ao TDP, m</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Visita</translation>
    </message>
    <message>
        <source>Visit {}: {} UTC, {}</source>
        <translation>Visita {}: {} UTC, {}</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Visitas</translation>
    </message>
    <message>
        <source>WAMIT: periods in s, rotations in rad/m (ULEN = 1), leading phases, heading 0 a following sea.</source>
        <translation>WAMIT: períodos em s, rotações em rad/m (ULEN = 1), fases adiantadas, incidência 0 é mar de popa.</translation>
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
        <translation>Espessura de parede</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Aviso</translation>
    </message>
    <message>
        <source>Warning: import {} stored {} from {} UTC, so its readings now count twice. Undo the import whose times are wrong.</source>
        <translation>Atenção: a importação {} gravou {} a partir de {} UTC, e suas leituras agora contam em dobro. Desfaça a importação com os horários errados.</translation>
    </message>
    <message>
        <source>Warning: the file&apos;s station has moved or undone riser {}&apos;s samples from {} UTC. Import {} brought them here earlier, so they may now count twice. If it came from there, undo it.</source>
        <translation>Atenção: a estação de origem moveu ou desfez as amostras do riser {} a partir de {} UTC. A importação {} já as tinha trazido, e podem estar contando em dobro. Se ela veio de lá, desfaça-a.</translation>
    </message>
    <message>
        <source>Warning: the file&apos;s station has removed the exclusion of riser {} from {} UTC. Here it still stands, as exclusion {}. Remove it if you agree.</source>
        <translation>Atenção: a estação de origem removeu o expurgo do riser {} a partir de {} UTC. Aqui ele continua valendo, como expurgo {}. Remova-o se concordar.</translation>
    </message>
    <message>
        <source>Warning: this data is older than the change of calibration saved at {} UTC (version {}), which has no date and was applied to it. If the earlier calibration held then, date the change and reprocess.</source>
        <translation>Atenção: estes dados são anteriores à alteração de calibração salva em {} UTC (versão {}), que não tem data e foi aplicada a eles. Se valia a calibração anterior, date a alteração e reprocesse.</translation>
    </message>
    <message>
        <source>Watch a folder…</source>
        <translation>Monitorar uma pasta…</translation>
    </message>
    <message>
        <source>Watching {}</source>
        <translation>Monitorando {}</translation>
    </message>
    <message>
        <source>Water depth, m</source>
        <translation>Lâmina d&apos;água, m</translation>
    </message>
    <message>
        <source>Wave heading</source>
        <translation>Incidência</translation>
    </message>
    <message>
        <source>Wave procedure</source>
        <translation>Procedimento de onda</translation>
    </message>
    <message>
        <source>Wavelength {}, {}</source>
        <translation>FBG {}, {}</translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation>Comprimentos de onda</translation>
    </message>
    <message>
        <source>Waves from</source>
        <translation>Ondas de</translation>
    </message>
    <message>
        <source>Waves to, deg</source>
        <translation>Ondas para, graus</translation>
    </message>
    <message>
        <source>Waves, years</source>
        <translation>Ondas, anos</translation>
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
        <translation>Descrição</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>O que mudou</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>O que ocorreu</translation>
    </message>
    <message>
        <source>What is there</source>
        <translation>O que foi encontrado</translation>
    </message>
    <message>
        <source>What it watches</source>
        <translation>O que monitora</translation>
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
        <translation>Quando enche, as amostras mais antigas saem primeiro. O registro de alarmes, a trilha de auditoria e a configuração ficam.</translation>
    </message>
    <message>
        <source>Where GPS was silent, {} {reading was|readings were} dated by {its|their} steady rate.</source>
        <translation>Na falta do GPS, {} {leitura foi datada|leituras foram datadas} pela taxa de amostragem.</translation>
    </message>
    <message>
        <source>Where a value has an asterisk, the line goes slack or does not settle.</source>
        <translation>Onde há asterisco, a linha perde a tração ou não estabiliza.</translation>
    </message>
    <message>
        <source>Where the data is</source>
        <translation>Onde ficam os dados</translation>
    </message>
    <message>
        <source>Why it has no result</source>
        <translation>Por que não tem resultado</translation>
    </message>
    <message>
        <source>Winch wire</source>
        <translation>Cabo do guincho</translation>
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
        <source>With half the segment</source>
        <translation>Com meio segmento</translation>
    </message>
    <message>
        <source>With segments twice as long, {:g} m at {:g} s changes by {:.1%}.</source>
        <translation>Com segmentos do dobro do comprimento, {:g} m a {:g} s muda {:.1%}.</translation>
    </message>
    <message>
        <source>With the offset</source>
        <translation>Com offset</translation>
    </message>
    <message>
        <source>Within design, in all that was checked</source>
        <translation>Dentro do projeto, em tudo o que foi verificado</translation>
    </message>
    <message>
        <source>Within the design envelope</source>
        <translation>Dentro da envoltória de projeto</translation>
    </message>
    <message>
        <source>Work that it had confirmed is safe. Try again once it answers.</source>
        <translation>O que ele já confirmou está a salvo. Tente de novo quando ele responder.</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Pior</translation>
    </message>
    <message>
        <source>Worst days, UTC</source>
        <translation>Piores dias, UTC</translation>
    </message>
    <message>
        <source>Worst limit</source>
        <translation>Pior alarme</translation>
    </message>
    <message>
        <source>Worst point, deg from pair 1</source>
        <translation>Ponto mais solicitado, graus a partir do par 1</translation>
    </message>
    <message>
        <source>Write a campaign file…</source>
        <translation>Gravar arquivo de campanha…</translation>
    </message>
    <message>
        <source>Write a file for the next trip…</source>
        <translation>Gravar arquivo para a próxima viagem…</translation>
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
        <source>Write the note, in at most {} characters.</source>
        <translation>Escreva a anotação, em até {} caracteres.</translation>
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
        <source>Wrote {}.</source>
        <translation>{} foi gravado.</translation>
    </message>
    <message>
        <source>Wrote {}. It holds logs and configuration, and no password.</source>
        <translation>{} foi gravado. Contém logs e configuração, e nenhuma senha.</translation>
    </message>
    <message>
        <source>X-Y plot</source>
        <translation>Gráfico X-Y</translation>
    </message>
    <message>
        <source>Yaw</source>
        <translation>Yaw</translation>
    </message>
    <message>
        <source>Year first</source>
        <translation>Ano primeiro</translation>
    </message>
    <message>
        <source>Years left</source>
        <translation>Anos restantes</translation>
    </message>
    <message>
        <source>Years left, if all is like a rough or a calm day</source>
        <translation>Anos restantes, se tudo for como um dia severo ou calmo</translation>
    </message>
    <message>
        <source>Yield stress</source>
        <translation>Tensão de escoamento</translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation>Módulo de elasticidade</translation>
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
        <source>a Campbell TOA5 table</source>
        <translation>uma tabela TOA5 da Campbell</translation>
    </message>
    <message>
        <source>a Direction line and a header must come before the numbers</source>
        <translation>uma linha Direction e um cabeçalho devem vir antes dos números</translation>
    </message>
    <message>
        <source>a LabVIEW TDMS file</source>
        <translation>um arquivo TDMS do LabVIEW</translation>
    </message>
    <message>
        <source>a LabVIEW measurement file</source>
        <translation>um arquivo de medição do LabVIEW</translation>
    </message>
    <message>
        <source>a Parquet table</source>
        <translation>uma tabela Parquet</translation>
    </message>
    <message>
        <source>a campaign file</source>
        <translation>um arquivo de campanha</translation>
    </message>
    <message>
        <source>a case has no result</source>
        <translation>há caso sem resultado</translation>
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
        <source>a sea for fatigue needs one direction</source>
        <translation>um mar de fadiga precisa de uma direção</translation>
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
        <source>a transfer at a depth of 200 m needs water of 250 m or more</source>
        <translation>uma transferência a 200 m de profundidade exige lâmina d&apos;água de 250 m ou mais</translation>
    </message>
    <message>
        <source>a workbook</source>
        <translation>uma pasta de trabalho</translation>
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
        <translation>tamanho inválido</translation>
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
        <source>added</source>
        <translation>incluído</translation>
    </message>
    <message>
        <source>ageing too fast</source>
        <translation>consumo acelerado</translation>
    </message>
    <message>
        <source>all</source>
        <translation>todos</translation>
    </message>
    <message>
        <source>all of them</source>
        <translation>todas</translation>
    </message>
    <message>
        <source>allowed life used up</source>
        <translation>vida admissível esgotada</translation>
    </message>
    <message>
        <source>always in tension</source>
        <translation>sempre tracionado</translation>
    </message>
    <message>
        <source>ambiguous</source>
        <translation>ambíguo</translation>
    </message>
    <message>
        <source>ambiguous: several peaks lie in {}. Check the live peaks and the peak detection.</source>
        <translation>ambígua: há vários picos em {}. Verifique os picos atuais e a detecção de picos.</translation>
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
        <source>and {} more</source>
        <translation>e mais {}</translation>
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
        <source>as headed</source>
        <translation>conforme o cabeçalho</translation>
    </message>
    <message>
        <source>back to normal.</source>
        <translation>normalizado.</translation>
    </message>
    <message>
        <source>backup</source>
        <translation>backup</translation>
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
        <source>beyond an allowable load</source>
        <translation>além de uma carga admissível</translation>
    </message>
    <message>
        <source>beyond the riser&apos;s motion</source>
        <translation>descontado o movimento do riser</translation>
    </message>
    <message>
        <source>bore_m must be less than diameter_m</source>
        <translation>bore_m deve ser menor que diameter_m</translation>
    </message>
    <message>
        <source>broken</source>
        <translation>rompido</translation>
    </message>
    <message>
        <source>channels: channel</source>
        <translation>channels: o canal</translation>
    </message>
    <message>
        <source>channels: the {} has channels 1 to {}</source>
        <translation>channels: o {} tem os canais de 1 a {}</translation>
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
        <translation>conexão encerrada pelo equipamento</translation>
    </message>
    <message>
        <source>closed by {}</source>
        <translation>baixada por {}</translation>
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
        <source>configuration taken</source>
        <translation>configuração adotada</translation>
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
        <source>converged</source>
        <translation>convergiu</translation>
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
        <source>d1, from the connector to the first sling, m</source>
        <translation>d1, do conector à primeira lingada, m</translation>
    </message>
    <message>
        <source>d2, between the slings, m</source>
        <translation>d2, entre as lingadas, m</translation>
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
        <source>days</source>
        <translation>dias</translation>
    </message>
    <message>
        <source>deg</source>
        <translation>graus</translation>
    </message>
    <message>
        <source>deg from true north, from the hang-off towards the touchdown point</source>
        <translation>graus do norte verdadeiro, do suporte para o TDP</translation>
    </message>
    <message>
        <source>deg, towards the touchdown point</source>
        <translation>graus, em direção ao TDP</translation>
    </message>
    <message>
        <source>deg; 180 is a head sea</source>
        <translation>graus; 180 é mar de proa</translation>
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
        <source>design wave</source>
        <translation>onda de projeto</translation>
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
        <translation>memória do dispositivo coletada</translation>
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
        <source>did not settle</source>
        <translation>não estabilizou</translation>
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
        <translation>fora</translation>
    </message>
    <message>
        <source>draft: name</source>
        <translation>draft: name</translation>
    </message>
    <message>
        <source>ea_kn and mass_kg_m give an axial wave speed of {:.3g} m/s. Check their units</source>
        <translation>ea_kn e mass_kg_m dão velocidade de onda axial de {:.3g} m/s. Verifique as unidades</translation>
    </message>
    <message>
        <source>each row&apos;s tag</source>
        <translation>tag de cada linha</translation>
    </message>
    <message>
        <source>each row&apos;s value</source>
        <translation>valor de cada linha</translation>
    </message>
    <message>
        <source>ei_knm2 is more than any pipe of this ea_kn and diameter_m has. Check its unit</source>
        <translation>ei_knm2 é maior que o de qualquer duto com estes ea_kn e diameter_m. Verifique a unidade</translation>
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
        <translation>linha sem terminador</translation>
    </message>
    <message>
        <source>equivalent harmonic motion</source>
        <translation>movimento harmônico equivalente</translation>
    </message>
    <message>
        <source>every grating agrees within {:g} µε or {:g} °C</source>
        <translation>todas as FBGs concordam dentro de {:g} µε ou {:g} °C</translation>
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
        <translation>em falha</translation>
    </message>
    <message>
        <source>far offset</source>
        <translation>passeio far</translation>
    </message>
    <message>
        <source>fatigue</source>
        <translation>fadiga</translation>
    </message>
    <message>
        <source>fault</source>
        <translation>falha</translation>
    </message>
    <message>
        <source>faulty</source>
        <translation>em falha</translation>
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
        <source>following sea</source>
        <translation>mar de popa</translation>
    </message>
    <message>
        <source>from a campaign file</source>
        <translation>de um arquivo de campanha</translation>
    </message>
    <message>
        <source>from {}</source>
        <translation>de {}</translation>
    </message>
    <message>
        <source>from {} to {}</source>
        <translation>de {} para {}</translation>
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
        <source>give stiffener_ei_knm2 or flex_joint_knm_deg, not both</source>
        <translation>informe stiffener_ei_knm2 ou flex_joint_knm_deg, não os dois</translation>
    </message>
    <message>
        <source>goes slack</source>
        <translation>perde a tração</translation>
    </message>
    <message>
        <source>grating {}, {} loop</source>
        <translation>FBG {}, laço {}</translation>
    </message>
    <message>
        <source>gratings {}: {}</source>
        <translation>FBGs {}: {}</translation>
    </message>
    <message>
        <source>gyro</source>
        <translation>giro</translation>
    </message>
    <message>
        <source>hang_off_depth_m must be well above the seabed</source>
        <translation>hang_off_depth_m deve ficar bem acima do leito marinho</translation>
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
        <source>head sea</source>
        <translation>mar de proa</translation>
    </message>
    <message>
        <source>heading</source>
        <translation>aproamento</translation>
    </message>
    <message>
        <source>heading, mask {}</source>
        <translation>aproamento, máscara {}</translation>
    </message>
    <message>
        <source>heeled {:g}° about {:g}°</source>
        <translation>adernada {:g}° em torno de {:g}°</translation>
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
        <translation>no ar</translation>
    </message>
    <message>
        <source>in condition</source>
        <translation>em alarme</translation>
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
        <source>inferred from {}</source>
        <translation>inferida de {}</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>dentro</translation>
    </message>
    <message>
        <source>installed {}; {:g} years; design factor {:g}</source>
        <translation>instalado em {}; {:g} anos; DFF {:g}</translation>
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
        <source>irregular waves</source>
        <translation>ondas irregulares</translation>
    </message>
    <message>
        <source>is above</source>
        <translation>está acima de</translation>
    </message>
    <message>
        <source>is back inside</source>
        <translation>normalizou em relação a</translation>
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
        <source>it floats. mass_kg_m is its mass in air, with its contents</source>
        <translation>ele flutua. mass_kg_m é a massa no ar, com o fluido interno</translation>
    </message>
    <message>
        <source>it has more cells than there are headings</source>
        <translation>há mais células que cabeçalhos</translation>
    </message>
    <message>
        <source>it has sent the same {} deg for {} s. Power it off and on.</source>
        <translation>envia os mesmos {} graus há {} s. Desligue e religue a unidade.</translation>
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
        <translation>a verificação do ajuste exige quatro pares íntegros</translation>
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
        <translation>padrão</translation>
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
        <source>lag</source>
        <translation>atrasadas</translation>
    </message>
    <message>
        <source>laid at {:g}°</source>
        <translation>lançada a {:g}°</translation>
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
        <source>lead</source>
        <translation>adiantadas</translation>
    </message>
    <message>
        <source>life is being used faster than designed at {}. Open its ledger.</source>
        <translation>a vida está sendo consumida mais rápido que o projetado em {}. Abra o balanço de fadiga.</translation>
    </message>
    <message>
        <source>lifting_point_m and centre_of_gravity_m must be in metres from the flange</source>
        <translation>lifting_point_m e centre_of_gravity_m devem estar em metros a partir do flange</translation>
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
        <source>mass_kg_m and diameter_m give a density of {:.3g} kg/m³. Check their units</source>
        <translation>mass_kg_m e diameter_m dão massa específica de {:.3g} kg/m³. Verifique as unidades</translation>
    </message>
    <message>
        <source>maximum response</source>
        <translation>máxima resposta</translation>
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
        <source>means of {} s</source>
        <translation>médias de {} s</translation>
    </message>
    <message>
        <source>measured at the gauges</source>
        <translation>medida nos extensômetros</translation>
    </message>
    <message>
        <source>measured by the gauges</source>
        <translation>medido pelos sensores</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>média</translation>
    </message>
    <message>
        <source>met</source>
        <translation>atendido</translation>
    </message>
    <message>
        <source>missing: no peak lies in {}. Check the live peaks against the windows.</source>
        <translation>ausente: nenhum pico em {}. Compare os picos atuais com as janelas.</translation>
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
        <source>near offset</source>
        <translation>passeio near</translation>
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
        <source>needs two seas</source>
        <translation>exige dois mares</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nunca</translation>
    </message>
    <message>
        <source>no allowable value given</source>
        <translation>sem valor admissível</translation>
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
        <source>no design life</source>
        <translation>sem vida de projeto</translation>
    </message>
    <message>
        <source>no enabled limit on {}</source>
        <translation>nenhum limite habilitado em {}</translation>
    </message>
    <message>
        <source>no grating answers on channel {}. Check the optical jumper and its connectors.</source>
        <translation>nenhuma FBG responde no canal {}. Verifique o jumper óptico e os conectores.</translation>
    </message>
    <message>
        <source>no hot spot</source>
        <translation>sem ponto crítico</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>sem limite</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>sem link</translation>
    </message>
    <message>
        <source>no live data</source>
        <translation>sem dados online</translation>
    </message>
    <message>
        <source>no longer watched.</source>
        <translation>deixou de ser monitorado.</translation>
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
        <source>no offset</source>
        <translation>sem passeio</translation>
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
        <source>no second has a reading of both loops. Measure for longer.</source>
        <translation>nenhum segundo tem leitura dos dois laços. Meça por mais tempo.</translation>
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
        <translation>nenhum sensor de temperatura íntegro: sem tensões nem cargas. Verifique T1 a T4.</translation>
    </message>
    <message>
        <source>no temperature, so no stresses or loads. Import the temperatures of these seconds.</source>
        <translation>sem temperatura, portanto sem tensões nem cargas. Importe as temperaturas destes segundos.</translation>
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
        <source>none needed</source>
        <translation>desnecessária</translation>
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
        <source>not converged: give a smaller segment_m</source>
        <translation>não convergiu: informe um segment_m menor</translation>
    </message>
    <message>
        <source>not ended</source>
        <translation>em aberto</translation>
    </message>
    <message>
        <source>not met</source>
        <translation>não atendido</translation>
    </message>
    <message>
        <source>not ready</source>
        <translation>não está pronto</translation>
    </message>
    <message>
        <source>not set</source>
        <translation>não informada</translation>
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
        <source>only modes 1 to 6, of one body, can be read</source>
        <translation>só podem ser lidos os modos 1 a 6, de um único corpo</translation>
    </message>
    <message>
        <source>open item</source>
        <translation>pendência</translation>
    </message>
    <message>
        <source>open, but silent</source>
        <translation>aberto, sem tráfego</translation>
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
        <translation>o par {} é o mais afastado do plano, em {:.1f} MPa; admissível: {:g}</translation>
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
        <source>quality</source>
        <translation>qualidade</translation>
    </message>
    <message>
        <source>raised</source>
        <translation>atuado</translation>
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
        <source>redundant loop in use</source>
        <translation>laço redundante em uso</translation>
    </message>
    <message>
        <source>refused by this computer&apos;s firewall, or reserved by another program</source>
        <translation>recusada pelo firewall deste computador, ou reservada por outro programa</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>removido</translation>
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
        <source>section: name</source>
        <translation>section: name</translation>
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
        <source>shelved</source>
        <translation>inibido</translation>
    </message>
    <message>
        <source>shelved, in condition</source>
        <translation>inibido, em alarme</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>sem tráfego</translation>
    </message>
    <message>
        <source>slack</source>
        <translation>sem tração</translation>
    </message>
    <message>
        <source>state {}</source>
        <translation>estado {}</translation>
    </message>
    <message>
        <source>station copied to a server</source>
        <translation>estação copiada para um servidor</translation>
    </message>
    <message>
        <source>station moved here</source>
        <translation>estação transferida para cá</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>parado</translation>
    </message>
    <message>
        <source>straight</source>
        <translation>reto</translation>
    </message>
    <message>
        <source>stress calculation</source>
        <translation>cálculo de tensões</translation>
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
        <source>tension, temperatures and plane fit all pass</source>
        <translation>tração, temperaturas e ajuste do plano aprovados</translation>
    </message>
    <message>
        <source>the amplitude is not that of the last two numbers</source>
        <translation>a amplitude não corresponde aos dois últimos números</translation>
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
        <source>the contents weigh more than mass_kg_m, which must include them</source>
        <translation>o fluido interno pesa mais que mass_kg_m, que deve incluí-lo</translation>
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
        <source>the frequency&apos;s heading must say Hz or rad/s</source>
        <translation>o cabeçalho da frequência deve dizer Hz ou rad/s</translation>
    </message>
    <message>
        <source>the gauges</source>
        <translation>extensômetros</translation>
    </message>
    <message>
        <source>the gauges agree on a stress beyond the steel&apos;s yield, {:g} MPa. It is kept as a true load. Have the riser assessed.</source>
        <translation>os extensômetros concordam em uma tensão acima do escoamento do aço, {:g} MPa. Ela é mantida como carga real. Solicite uma avaliação do riser.</translation>
    </message>
    <message>
        <source>the lifting point must be above the centre of gravity</source>
        <translation>o ponto de içamento deve ficar acima do centro de gravidade</translation>
    </message>
    <message>
        <source>the mask has no field for {}</source>
        <translation>a máscara não tem campo para {}</translation>
    </message>
    <message>
        <source>the metocean table has no current with a return period of {:g} {year|years}</source>
        <translation>os dados meteoceanográficos não têm corrente com período de retorno de {:g} {ano|anos}</translation>
    </message>
    <message>
        <source>the metocean table has no seas with an occurrence</source>
        <translation>a tabela meteoceanográfica não tem mares com ocorrência</translation>
    </message>
    <message>
        <source>the metocean table has no waves with a return period of {:g} {year|years}</source>
        <translation>os dados meteoceanográficos não têm ondas com período de retorno de {:g} {ano|anos}</translation>
    </message>
    <message>
        <source>the model needs contents_kg_m3, and bore_m in every section</source>
        <translation>o modelo precisa de contents_kg_m3, e de bore_m em todos os trechos</translation>
    </message>
    <message>
        <source>the model needs mpa_per_kn and mpa_m in every section</source>
        <translation>o modelo precisa de mpa_per_kn e mpa_m em todos os trechos</translation>
    </message>
    <message>
        <source>the model needs the number of modules in each buoyant section</source>
        <translation>o modelo precisa do número de módulos (modules) de cada trecho com flutuadores</translation>
    </message>
    <message>
        <source>the model needs {}</source>
        <translation>o modelo precisa de {}</translation>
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
        <source>the sag touches the seabed</source>
        <translation>o sag toca o leito marinho</translation>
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
        <source>this heading and period were given before, with other values</source>
        <translation>esta incidência e este período já foram dados, com outros valores</translation>
    </message>
    <message>
        <source>this profile has that depth already</source>
        <translation>este perfil já tem essa profundidade</translation>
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
        <source>too little data</source>
        <translation>dados insuficientes</translation>
    </message>
    <message>
        <source>too many gaps</source>
        <translation>lacunas demais</translation>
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
        <source>unshelved</source>
        <translation>desinibido</translation>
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
        <source>with deg</source>
        <translation>com graus</translation>
    </message>
    <message>
        <source>with its calibrations in force from</source>
        <translation>com calibrações vigentes desde</translation>
    </message>
    <message>
        <source>with kN</source>
        <translation>com kN</translation>
    </message>
    <message>
        <source>with radius, m</source>
        <translation>com raio, m</translation>
    </message>
    <message>
        <source>within design</source>
        <translation>dentro do projeto</translation>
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
        <source>years</source>
        <translation>anos</translation>
    </message>
    <message>
        <source>yyyy-mm-dd</source>
        <translation>aaaa-mm-dd</translation>
    </message>
    <message>
        <source>yyyy-mm-dd hh:mm</source>
        <translation>dd/mm/aaaa hh:mm</translation>
    </message>
    <message>
        <source>yyyy-mm-dd hh:mm:ss</source>
        <translation>aaaa-mm-dd hh:mm:ss</translation>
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
        <source>{:.0%} of the measured damage came on {}.</source>
        <translation>{:.0%} do dano medido ocorreu em {}.</translation>
    </message>
    <message>
        <source>{:.0%} of the samples have GPS time, or a file&apos;s</source>
        <translation>{:.0%} das amostras têm hora do GPS, ou de um arquivo</translation>
    </message>
    <message>
        <source>{:.0%} used</source>
        <translation>{:.0%} utilizado</translation>
    </message>
    <message>
        <source>{:.0%}, beyond it</source>
        <translation>{:.0%}, ultrapassado</translation>
    </message>
    <message>
        <source>{:.1%} of the year</source>
        <translation>{:.1%} do ano</translation>
    </message>
    <message>
        <source>{:.1e} ({})²/Hz</source>
        <translation>{:.1e} ({})²/Hz</translation>
    </message>
    <message>
        <source>{:.1f} GB is free, below {:g} GB. Free some space.</source>
        <translation>há {:.1f} GB livres, menos de {:g} GB. Libere espaço.</translation>
    </message>
    <message>
        <source>{:.1f} h were evicted under another transfer table, and are rescaled by their spectra.</source>
        <translation>{:.1f} h saíram do histórico sob outra tabela de transferência, e foram reescaladas pelos seus espectros.</translation>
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
        <source>{:.2f} GB used.</source>
        <translation>{:.2f} GB usados.</translation>
    </message>
    <message>
        <source>{:.2f} V is outside {:g} to {:g} V. Check the RDCT&apos;s supply and the jumper.</source>
        <translation>{:.2f} V está fora de {:g} a {:g} V. Verifique a fonte da RDCT e o jumper.</translation>
    </message>
    <message>
        <source>{:.2f} m deep, as far as {:.1f} m from the flange</source>
        <translation>{:.2f} m de profundidade, até {:.1f} m do flange</translation>
    </message>
    <message>
        <source>{:.2f} to {:.2f}</source>
        <translation>{:.2f} a {:.2f}</translation>
    </message>
    <message>
        <source>{:.2f}, against {:.2f}</source>
        <translation>{:.2f}, contra {:.2f}</translation>
    </message>
    <message>
        <source>{:.2f}° with a spread of {:.2f}°; at most {:g}° passes</source>
        <translation>{:.2f}° com dispersão de {:.2f}°; admissível: {:g}°</translation>
    </message>
    <message>
        <source>{:.2g} to {:.2g}</source>
        <translation>{:.2g} a {:.2g}</translation>
    </message>
    <message>
        <source>{:.2g} {} on {}; at most {:g} passes</source>
        <translation>{:.2g} {} em {}; admissível: {:g}</translation>
    </message>
    <message>
        <source>{:g} %, {:.1f} V, {:g} °C, {}. About {:.1f} h left of the {:g} h autonomy.</source>
        <translation>{:g} %, {:.1f} V, {:g} °C, {}. Restam cerca de {:.1f} h da autonomia de {:g} h.</translation>
    </message>
    <message>
        <source>{:g} m at {:g} s: {}</source>
        <translation>{:g} m a {:g} s: {}</translation>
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
        <source>{} ({}, {} UTC)</source>
        <translation>{} ({}, {} UTC)</translation>
    </message>
    <message>
        <source>{} A limit awaits acknowledgment. Log in.</source>
        <translation>{} Há alarme a reconhecer. Faça o login.</translation>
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
        <translation>{} Não há cofre de senhas, portanto o certificado mudará na próxima partida.</translation>
    </message>
    <message>
        <source>{} UTC</source>
        <translation>{} UTC</translation>
    </message>
    <message>
        <source>{} UTC is still to come. Check the date, and give the time in UTC.</source>
        <translation>{} UTC está no futuro. Confira a data e informe a hora em UTC.</translation>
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
        <source>{} already holds {}. Choose another folder.</source>
        <translation>{} já contém {}. Escolha outra pasta.</translation>
    </message>
    <message>
        <source>{} and {} more</source>
        <translation>{} e mais {}</translation>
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
        <source>{} differs by {} (at most {} passes)</source>
        <translation>{} difere em {} (admissível: {})</translation>
    </message>
    <message>
        <source>{} differs from its checksum in {}: it is damaged or incomplete.</source>
        <translation>{} não confere com o checksum em {}: está danificado ou incompleto.</translation>
    </message>
    <message>
        <source>{} does not say where the optical switch stood, so the loops cannot be told apart.</source>
        <translation>{} não informa a posição da chave óptica, portanto não é possível distinguir os laços.</translation>
    </message>
    <message>
        <source>{} gives no valid time. {}</source>
        <translation>{} não fornece hora válida. {}</translation>
    </message>
    <message>
        <source>{} gratings</source>
        <translation>{} FBGs</translation>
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
        <source>{} has a sheet that is nearly empty, yet reaches row {}: a stray cell lies far out. Delete it (Ctrl+End finds the sheet&apos;s end), or save the table as CSV.</source>
        <translation>{} tem uma planilha quase vazia que chega à linha {}: há uma célula perdida longe da tabela. Apague-a (Ctrl+End leva ao fim da planilha), ou salve a tabela como CSV.</translation>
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
        <source>{} has no group &apos;{}&apos; with channels.</source>
        <translation>{} não tem um grupo &apos;{}&apos; com canais.</translation>
    </message>
    <message>
        <source>{} has no header row with Number and Name. Start from the blank sheet.</source>
        <translation>{} não tem cabeçalho com Número e Nome. Parta da planilha modelo.</translation>
    </message>
    <message>
        <source>{} has no header row with {}, c0, c1.</source>
        <translation>{} não tem linha de cabeçalho com {}, c0, c1.</translation>
    </message>
    <message>
        <source>{} has no hot spot &apos;{}&apos;. It has: {}.</source>
        <translation>{} não tem o ponto crítico &apos;{}&apos;. Os existentes são: {}.</translation>
    </message>
    <message>
        <source>{} has no load cases in Table {}. Its matrices are Tables {}.</source>
        <translation>{} não tem casos de carregamento na Tabela {}. Suas matrizes são as Tabelas {}.</translation>
    </message>
    <message>
        <source>{} has no load cases in service under a &apos;Load case&apos; heading.</source>
        <translation>{} não tem casos de carregamento em serviço sob um título &apos;Caso de carga&apos;.</translation>
    </message>
    <message>
        <source>{} has no riser under its header. Fill in a row for each.</source>
        <translation>{} não tem nenhum riser abaixo do cabeçalho. Preencha uma linha por riser.</translation>
    </message>
    <message>
        <source>{} has no row for a grating under its header.</source>
        <translation>{} não tem nenhuma linha de sensor FBG abaixo do cabeçalho.</translation>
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
        <source>{} has no strain gauges. Give it a hot spot with a transfer table, under Setup, Fatigue.</source>
        <translation>{} não tem extensômetros. Cadastre um ponto crítico com tabela de transferência em Configuração, Fadiga.</translation>
    </message>
    <message>
        <source>{} has no table with columns such as return_years, direction and hs_m.</source>
        <translation>{} não tem tabela com colunas como return_years, direction e hs_m.</translation>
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
        <source>{} has readings dated {}, which no campaign could have. Say what to do with such dates (--odd-dates keep or skip), or what the file&apos;s times count from (--epoch).</source>
        <translation>{} tem leituras datadas de {}, data impossível para uma campanha. Diga o que fazer com essas datas (--odd-dates keep ou skip), ou a origem da contagem de tempo do arquivo (--epoch).</translation>
    </message>
    <message>
        <source>{} has risers on each of {}. Keep one sheet a file.</source>
        <translation>{} tem risers nas abas {}. Deixe uma só aba por arquivo.</translation>
    </message>
    <message>
        <source>{} has rotations of over a radian for a metre of wave. Check their unit.</source>
        <translation>{} tem rotações de mais de um radiano por metro de onda. Verifique a unidade.</translation>
    </message>
    <message>
        <source>{} has the encoding {}. Create it again with UTF8.</source>
        <translation>{} tem a codificação {}. Crie-o de novo com UTF8.</translation>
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
        <source>{} holds no RAOs for three periods or more.</source>
        <translation>{} não contém RAOs para três períodos ou mais.</translation>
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
        <source>{} in condition</source>
        <translation>{} em alarme</translation>
    </message>
    <message>
        <source>{} is a Campbell logger&apos;s binary table. Convert it to TOA5.</source>
        <translation>{} é uma tabela binária de registrador Campbell. Converta-a para TOA5.</translation>
    </message>
    <message>
        <source>{} is a campaign file, not a backup. Merge it instead.</source>
        <translation>{} é um arquivo de campanha, não um backup. Use Mesclar.</translation>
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
        <source>{} is disabled, so nothing was shelved. Enable it first.</source>
        <translation>{} está desabilitado, e nada foi inibido. Habilite-o antes.</translation>
    </message>
    <message>
        <source>{} is disabled.</source>
        <translation>{} está desabilitado.</translation>
    </message>
    <message>
        <source>{} is down ({}).</source>
        <translation>{} está sem comunicação ({}).</translation>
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
        <source>{} is in use already. Give an empty database, on which &apos;rrms init&apos; has not been run, or merge a campaign file of this station into that one.</source>
        <translation>{} já está em uso. Indique um banco vazio, em que &apos;rrms init&apos; não tenha sido executado, ou mescle nele um arquivo de campanha desta estação.</translation>
    </message>
    <message>
        <source>{} is larger than {} MB, so it is not the file wanted here.</source>
        <translation>{} tem mais de {} MB, portanto não é o arquivo esperado aqui.</translation>
    </message>
    <message>
        <source>{} is measured at the gauges. Give the inferred hot spot another name.</source>
        <translation>{} é medido nos extensômetros. Dê outro nome ao ponto crítico inferido.</translation>
    </message>
    <message>
        <source>{} is missing</source>
        <translation>falta {}</translation>
    </message>
    <message>
        <source>{} is not a WAMIT motion file, OrcaFlex text, or a table with columns such as period_s, heading_deg, heave_m and heave_phase_deg.</source>
        <translation>{} não é arquivo de movimentos do WAMIT, texto do OrcaFlex nem tabela com colunas como period_s, heading_deg, heave_m e heave_phase_deg.</translation>
    </message>
    <message>
        <source>{} is not a readable Parquet file: {}.</source>
        <translation>{} não é um arquivo Parquet legível: {}.</translation>
    </message>
    <message>
        <source>{} is not a readable TDMS file: {}.</source>
        <translation>{} não é um arquivo TDMS legível: {}.</translation>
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
        <source>{} is not a whole riser, so nothing changed:
{}</source>
        <translation>{} não descreve um riser completo, e nada mudou:
{}</translation>
    </message>
    <message>
        <source>{} is not an RRMS database. It was left untouched.</source>
        <translation>{} não é um banco de dados do RRMS. Não foi alterado.</translation>
    </message>
    <message>
        <source>{} is not shelved, so nothing changed. Check its id.</source>
        <translation>{} não está inibido, e nada mudou. Confira o id.</translation>
    </message>
    <message>
        <source>{} is not valid TOML: {}.</source>
        <translation>{} não é TOML válido: {}.</translation>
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
        <source>{} is on a server already. Use PostgreSQL&apos;s own tools to move it.</source>
        <translation>{} já está em um servidor. Use as ferramentas do próprio PostgreSQL para transferi-lo.</translation>
    </message>
    <message>
        <source>{} is open but silent.</source>
        <translation>{} está aberto, mas sem tráfego.</translation>
    </message>
    <message>
        <source>{} is open but silent. The firewall must let RRMS receive on UDP port {}.</source>
        <translation>{} está aberta, mas sem tráfego. O firewall deve permitir que o RRMS receba na porta UDP {}.</translation>
    </message>
    <message>
        <source>{} is shelved until {} UTC: {}</source>
        <translation>{} está inibido até {} UTC: {}</translation>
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
        <source>{} is {:g}, outside {:g} to {:g}</source>
        <translation>{} é {:g}, fora de {:g} a {:g}</translation>
    </message>
    <message>
        <source>{} is {}.</source>
        <translation>{} é {}.</translation>
    </message>
    <message>
        <source>{} loop</source>
        <translation>laço {}</translation>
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
        <source>{} of 8 strain pairs are healthy and {} are needed, so there are no stresses or loads. Check the faulty gratings, or enable more pairs.</source>
        <translation>há {} de 8 pares íntegros, e o mínimo é {}: sem tensões nem cargas. Verifique as FBGs em falha ou habilite mais pares.</translation>
    </message>
    <message>
        <source>{} of {} s ({:.1%})</source>
        <translation>{} de {} s ({:.1%})</translation>
    </message>
    <message>
        <source>{} of {} zeros were changed, from readings that varied by up to {:.1f} pm. Press Save to put them in use.</source>
        <translation>{} de {} zeros foram alterados, com leituras que variaram até {:.1f} pm. Clique em Salvar para pô-los em uso.</translation>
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
        <source>{} screened</source>
        <translation>{} descartado</translation>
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
        <source>{}: no misalignment is stored. Commission it.</source>
        <translation>{}: sem desalinhamento gravado. Faça o comissionamento.</translation>
    </message>
    <message>
        <source>{}: number {} is taken, so nothing changed. Give another, or remove the row.</source>
        <translation>{}: o número {} já está em uso, e nada mudou. Use outro ou remova a linha.</translation>
    </message>
    <message>
        <source>{}: off the banner and the horn until the time is up, but still judged and logged.</source>
        <translation>{}: sai da faixa de alarmes e da buzina até vencer o prazo, mas continua sendo avaliado e registrado.</translation>
    </message>
    <message>
        <source>{}: periods must be above 0, and gains at least 0.</source>
        <translation>{}: os períodos devem ser maiores que 0, e os ganhos, no mínimo 0.</translation>
    </message>
    <message>
        <source>{}: phase lead</source>
        <translation>{}: avanço de fase</translation>
    </message>
    <message>
        <source>{}: redundant loop serves {}</source>
        <translation>{}: laço redundante fornece {}</translation>
    </message>
    <message>
        <source>{}: say in the heading whether the frequency is in Hz or rad/s.</source>
        <translation>{}: indique no cabeçalho se a frequência está em Hz ou rad/s.</translation>
    </message>
    <message>
        <source>{}: significant amplitude {:.3g} {}, Tz {:.1f} s.</source>
        <translation>{}: amplitude significativa de {:.3g} {}, Tz de {:.1f} s.</translation>
    </message>
    <message>
        <source>{}: the column &apos;{}&apos; is not known. Head it as in the blank sheet, or remove it.</source>
        <translation>{}: a coluna &apos;{}&apos; é desconhecida. Use o título da planilha modelo ou remova-a.</translation>
    </message>
    <message>
        <source>{}: the damage changes with the mesh, so the ledger is not given this hot spot. Give a smaller segment_m under [fatigue].</source>
        <translation>{}: o dano muda com a malha, e este ponto crítico não vai para o balanço de fadiga. Informe um segment_m menor em [fatigue].</translation>
    </message>
    <message>
        <source>{}: the groups &apos;{}&apos; and &apos;{}&apos; both hold {} for the same time. Choose one (--sheet &quot;{}&quot;).</source>
        <translation>{}: os grupos &apos;{}&apos; e &apos;{}&apos; contêm {} para o mesmo período. Escolha um (--sheet &quot;{}&quot;).</translation>
    </message>
    <message>
        <source>{}: the hour from {} comes twice, as when summer time ends. Give the zone (--zone America/Sao_Paulo).</source>
        <translation>{}: a hora iniciada em {} aparece duas vezes, como no fim do horário de verão. Informe o fuso (--zone America/Sao_Paulo).</translation>
    </message>
    <message>
        <source>{}: the motion figures leave out {}% of the data, which gaps break into stretches under {} s.</source>
        <translation>{}: os valores de movimento deixam de fora {}% dos dados, que as lacunas dividem em trechos de menos de {} s.</translation>
    </message>
    <message>
        <source>{}: the order of day and month in &apos;{}&apos; cannot be told. Choose it (--date-order dmy, mdy or ymd).</source>
        <translation>{}: não é possível saber a ordem do dia e do mês em &apos;{}&apos;. Escolha-a (--date-order dmy, mdy ou ymd).</translation>
    </message>
    <message>
        <source>{}: the redundant loop is serving {}.</source>
        <translation>{}: o laço redundante está fornecendo {}.</translation>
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
        <source>{}: there is no riser {} to copy. Put it on an earlier row.</source>
        <translation>{}: não existe o riser {} para copiar. Coloque-o em uma linha anterior.</translation>
    </message>
    <message>
        <source>{}: times such as &apos;{}&apos; do not tell seconds apart, and several rows share one. Save the file again with seconds shown.</source>
        <translation>{}: horários como &apos;{}&apos; não distinguem os segundos, e várias linhas têm o mesmo. Salve o arquivo de novo mostrando os segundos.</translation>
    </message>
    <message>
        <source>{}: whether &apos;{}&apos; in the column &apos;{}&apos; means good cannot be told. Give the entries that do (--good 0,1), or leave the column out (--map &quot;{}=&quot;).</source>
        <translation>{}: não é possível saber se &apos;{}&apos; na coluna &apos;{}&apos; indica boa qualidade. Informe os valores que indicam (--good 0,1), ou deixe a coluna de fora (--map &quot;{}=&quot;).</translation>
    </message>
    <message>
        <source>{}: which column holds the date and time cannot be told. Name it (--map &quot;COLUMN=time&quot;).</source>
        <translation>{}: não é possível saber qual coluna tem a data e a hora. Indique-a (--map &quot;COLUNA=time&quot;).</translation>
    </message>
    <message>
        <source>{}: {:.2g} times the predicted amplitude.</source>
        <translation>{}: {:.2g} vezes a amplitude prevista.</translation>
    </message>
    <message>
        <source>{}: {:.3g} times as much.</source>
        <translation>{}: multiplicado por {:.3g}.</translation>
    </message>
    <message>
        <source>{}: {:g} is outside {:g} to {:g}.</source>
        <translation>{}: {:g} está fora de {:g} a {:g}.</translation>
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
        <source>{}: {} stays below 0.01, so it looks like strain rather than µε. State its unit (--map &quot;{}={} [strain]&quot;).</source>
        <translation>{}: {} fica abaixo de 0,01 e parece estar em m/m, não em µε. Informe a unidade (--map &quot;{}={} [strain]&quot;).</translation>
    </message>
    <message>
        <source>{}: {} units fell silent together. Check what they share: the RDCT, its cable and its power.</source>
        <translation>{}: {} unidades pararam de comunicar juntas. Verifique o que têm em comum: a RDCT, seu cabo e sua alimentação.</translation>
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
