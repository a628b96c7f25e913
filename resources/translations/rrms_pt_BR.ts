<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR">
<context>
    <name>rrms</name>
    <message>
        <source>  and {} more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is neither a preset ({}) nor a template starting with $</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a date and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a device setting. These are: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a host name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a housekeeping limit of this site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a privileged account. These are: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a sentence address such as $HEHDT or $--HDT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a serial port (COM3, /dev/ttyUSB0), tcp://host:port or udp://host:port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a time zone. Write it as UTC, -03:00 or America/Sao_Paulo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not a time. Write it as 2026-03-14T08:00:00Z.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&apos;{}&apos; is not one of L1 to L8, H1 to H8 and T1 to T4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1. Plug in, and see every link OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2. Measure, with the ROV clear of the riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3-hour most probable maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>3. Store β, as a privileged user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4. Mend the open items, then keep the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>6 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>8 characters or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A a count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A backup holds everything, accounts included, and is taken while acquisition goes on. Keep it on another disk, with its .sha256 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A comment may have {} characters at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A commissioning run takes from {} s to {} h of data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A curve needs m from 1 to 20, log a from 5 to 50 (stress in MPa) and k from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A password needs at least {} characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A privileged user adds one under Setup, or loads a site file there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A privileged user can reset any password, under Accounts. Failing that, use the recovery code from the first start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A privileged user switches limits here, and sets their thresholds under Setup.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A reg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A riser keeps its number, since its history is stored under it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A riser with a standard SDU needs this tab, the IMU and the gyro. One with a full SDU also needs its strain gauges and their calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second slope needs both m2, from m to 30, and its knee, from 1e3 to 1e12 cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A site configuration came with this installation ({}). Load it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A user name needs 1 to 40 printable characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accounts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledged by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acquisition is using {}. The System screen shows how it answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add each row&apos;s source, clock, calibration and reasons for gaps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After a calibration, misalignment or pair selection is corrected, compute the results again from the raw values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alive: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Always required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amplitudes are about the mean, from Welch&apos;s spectrum over unbroken stretches of {} s or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An .xls file can hold {} rows of these tags at most. Choose less, or .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle from pair 1, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angles and loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another RRMS is already acquiring into {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another import, undo, reprocessing or restore is running in this data folder. Wait for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arriving, unreadable: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arriving: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As installed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the file shows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At the cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audit trail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Average the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Axial tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Azimuth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back up…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending moment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bending stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Beyond the design point, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Branches agree within</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Buoyant length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Buoyant section&apos;s weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes arrive, but no sentence. Check the speed and the framing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>COM3, tcp://host:port or udp://…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV for Brazilian Excel (semicolons, decimal commas)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Campaign file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use {} as the data folder: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: it is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: it is read-only, or open in a program such as Excel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .csv or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .csv, .xlsx or .xls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: name the file .pdf or .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: the folder {} does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catenary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Catenary calculator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cells are separated by {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change my password…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the language anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels of branches A; B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check idle branches every</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the RDCT&apos;s supply and the jumper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable, the RDCT and the unit&apos;s power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the fluid&apos;s temperature and the other three sensors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the line&apos;s pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the sensor against its neighbours and its trend.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the top angle and the flexible joint.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the vessel&apos;s offset and heading, and the hang-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the vessel&apos;s offset, the sea state, the riser&apos;s contents and its buoyancy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checksums</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a riser and an interval, then press Compute.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose files…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circular buffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a value to add or remove it. Times are UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock error: {:+.2f} s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock: not checked, since there is no GPS time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close RRMS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns not used: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combined angular motion, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command to move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comment, kept with the acknowledgment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commission</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Common accounts view, acquire, import, export and acknowledge. Privileged ones also change the configuration and the accounts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compute the results of {} in this interval again, with today&apos;s configuration? The raw values do not change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Computing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Condition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conditions follow each case&apos;s letter, by Table 1 of {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conflicts: {} values differ from those in history, which were kept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a TID or an RDCT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected: {} sentences arrived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create account</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Create the first privileged account. There is no default password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DC monitors on Modbus RTU. Several may share one bus, each with its own address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage accumulating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage at the worst point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage by angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damage, from E × strain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data folder: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dates were read {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day / night</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo account: demo, password {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design envelope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference, %: the error in all weights that would explain it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disable or enable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disabled pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disk is low below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance from the hang-off, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Download and import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Downloading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to pan and scroll to zoom. Times are UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drop files here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropped, and why</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Effective tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enable and disable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Endpoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the interrogator&apos;s IP address and port first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the loop&apos;s channels first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the temperature, and numbers only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Environment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase the device&apos;s memory? Its dump stays in the data folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every active limit is acknowledged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every grating is still read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every version is kept, and each sample names the one that made it. The audit trail, under Accounts, lists each change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel 2003 workbook (.xls)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel 2003 workbooks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook (.xlsx)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbooks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export data…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extreme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILED, with {} open item(s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBG strain gauges (full SDU)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faster than 1 Hz: reduced to the last valid reading of each second, leaving out {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fatigue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in from the riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the steps on the left. The checks and their plots appear here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forgotten password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Framing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free disk space: {:.1f} GB. Samples waiting to be written: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency, Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the first time up to, but not including, the second. A text file beside the export names the riser, the units and the calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From … to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frozen after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Function</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS and OPC UA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS lost, held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPS time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauge {} shows no cycles while others do. If it is stuck, disable its pair and reprocess.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gauges below the hang-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>General</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gyro</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gyro heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gyro mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gyro speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hang-off height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help (F1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History already holds {}, so a clock was set back. Each second keeps the sample with the better clock; &apos;rrms export --displaced&apos; gives the others.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History is empty. Start online mode, or import data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History is full: samples before {} UTC make room for these.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History is unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hoop strain {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hoop stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hysteresis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I have written it down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IMU and gyro</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IMU mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IMU pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IMU roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IMU speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import other files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import the design report&apos;s riser-top results, from CSV or Excel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import {} has since changed the same seconds. Undo that one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import {} was undone by {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Integrity report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal error: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrogator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Into</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It answers, from position {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It answers. Peaks on channels 1 to 4: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It answers: {:.2f} V, {:.2f} A.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It assumes the platform at its nominal position, and the riser&apos;s weights as designed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It carries the selected risers and dates, with their configuration and limit log, from the vessel to the office.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has data from {} to {} UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is marked as not plugged in; tick that on the Riser screen when the RDCT is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not set for any configured riser. Write a riser&apos;s settings to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is still charging. Stop the charge, and cap the connector.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its clock is off by {:+.1f} s. Set it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its memory has no room for a whole dive. Download and erase it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its memory holds another riser&apos;s data. Download and erase it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its memory holds data, whose drift could no longer be corrected. Download and erase it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its settings differ from those of {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its unit, if not stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep these column names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Knee</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L and H come from normal operation, LL and HH from the other cases. They replace these variables&apos; present limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest range, MPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 30 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 6 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last day</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last good, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last seen, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last week</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last year</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave a level empty to do without it, or untick it to disable it. A level returns once the value is back inside by more than the hysteresis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave strain pair {} of {} out of the calculation?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life is the time with data over the damage: it assumes that these conditions last, and holds at the gauges only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Life over the design factor {:g}, years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits were raised {} times. They are marked as imported, and await acknowledgment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links and raw traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Links: {} OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a site file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock anyway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longest gap, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitudinal strain {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Longitudinal stress and bending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a new one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean effective tension, kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory used: {:.2f} of {:.0f} MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Merge a campaign file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min, mean and max of each 10 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min, mean and max of each 10 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min, mean and max of each hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min, mean and max of each minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misalignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misalignment measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misalignment stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misalignment β</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Misalignment β, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modbus exception {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moment, kN·m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Motion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NMEA dumps, ENLIGHT peak files, and tables as CSV, TSV, XLS or XLSX. Nothing is stored until you have checked what was detected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net buoyancy, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New recovery code…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No GPS source is configured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No active limit has the id {}. Nothing was acknowledged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No configuration has been saved yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No design results have been imported for this riser, so there is nothing to compare with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No event matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit is active.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No limit was raised.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so:
{}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so: an offset of {:g} m leaves it slack, or pulls it taut.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so: its buoyant section would rise above the hang-off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so: its sag bend would lie below the seabed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so: its upper and buoyant sections reach the seabed. Shorten them, or add buoyancy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser hangs so: the seabed is steeper than the riser&apos;s top.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser is configured yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No riser is in service yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of these sentences matches the mask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not acquiring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not ready:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not saved. Mend the fields on the tabs marked {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notebook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing can be read yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been imported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing readable is arriving.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Numbers have a decimal comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OPC UA server</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On {}, {}. Check the sensor and its mask.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On-delay, s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One error that would put it at {:g} m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One error that would put it there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode is not running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode is running. Closing stops the recording and the limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode started by {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode stopped by {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Online mode stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a privileged account may add risers or replace values, and {} is a common one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a privileged account may do this, and {} is a common one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a privileged account may open the OPC UA server to other computers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a privileged user can change these settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a privileged user sees and changes accounts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the first {} variables are drawn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open History</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open Setup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optical switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASSED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF documents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pair</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past imports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paste a sentence here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe, for stresses and loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plane fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plausible temperatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plausible: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plot data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug in its surface cable, choose the port above, and press Connect.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poisson&apos;s ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port or address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position query</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre-dive check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Add a riser, or load a site file under Versions and site files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Press Listen, or paste a sentence below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview of</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Privileged user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Processing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Projected life, years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Propose limits…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RDCT plugged into this riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRMS backups</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRMS campaign files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRMS met a fault of its own ({}). The log file has the details.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RRMS – Rigid riser monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rainflow counting by ASTM E1049 at {} angles, never across a gap, and Miner&apos;s sum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raised, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range, MPa</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw traffic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read peaks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read {} load cases for {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read {} rows from {} file(s).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read {}. Press Save to put it in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read-only; clients log in with an RRMS account. An address other than 127.0.0.1 opens it to other computers, signed and encrypted only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading or cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to dive.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reconnections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redundant loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove what import {} stored, and put back what it replaced?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace all data and accounts by those of {}? The present database is kept in the data folder, and you will have to log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace the whole configuration by {}? History stays, and so does the present version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replace values that history holds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaced: {} values that history held.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reprocess</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reprocessed {} seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reprocess…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required if the feed sends them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset password…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Residuals of the plane fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Retire it…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return it to service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rigid riser monitoring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser {} ({})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser {} has no {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Riser-top results by load case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows go in their order along the fibre, from branch A. µε/°C is the grating&apos;s own response, about 7, without the steel&apos;s expansion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S-N curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SIMULATED – these values come from the simulator, not from a riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples before {} UTC will be lost for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling at 1 Hz clips peaks and misses vibration above 0.5 Hz, so damage is underestimated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a support bundle…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the OPC I/O list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the riser first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the selected version…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved. Configuration version {} is in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seabed slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seabed slope, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds with data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a limit first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a limit of a riser first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a sentence, then click a field to say what it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an account first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select an import first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serve OPC UA while acquiring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serving {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settling time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show trend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Significant amplitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signs are marine: roll is positive port up, pitch positive bow up, and heading clockwise from true north.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Site files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some changes have not been saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some numbers have a decimal point and others a decimal comma. Use one of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some times lie in the future, up to {} UTC. Check them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some work is still running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start charging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start online mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statics of an inextensible riser with no bending stiffness, in still water, on a rigid seabed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistics by step do not go with quality columns or displaced samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step 2 of 3: check what was detected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step 3 of 3: the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop charging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop online mode before restoring.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop online mode? Nothing will be recorded or checked against limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store the misalignment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store {:.2f}° as this riser&apos;s misalignment? Its top pitch and roll will follow it from now on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored: {} values, in {} seconds. Already there: {}. Rejected: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strain gauges</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strain unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress concentration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stress ranges at the worst point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surveyed distance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Suspended length, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TID battery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the columns of riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Talking to the device</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target box length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target box width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension at touchdown, kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tension, kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tensions are effective tensions, and angles are from the vertical. Design values are those of normal operation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the interrogator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test the switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is about {:.0f} days of every riser in service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not a whole sentence with a right checksum.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is not this installation&apos;s recovery code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GPS date is {} weeks early (week rollover) and was corrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The GPS date is {} weeks early (week rollover) and was corrected. Have the receiver&apos;s firmware updated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The OPC UA server is listening on {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The SCF must be above 0 and the design factor at least 1, both up to 100; the thickness up to 500 mm; the angles from 8 to 360.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The account {} is disabled. Ask a privileged user to enable it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The battery is at {:g} %: {:.1f} h of the {:g} h. Charge it to {} %.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The battery is hot, at {:g} °C. Let it cool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capacity is {:g} GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capacity must be between {} and {} GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The catenary&apos;s at the gauges, kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The clock note beside {} is damaged. Remove it to import uncorrected times.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The configuration was refused, and nothing changed:
{}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The current password is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The curve must be one of {}, and the environment air, cp or free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The database {} cannot be used: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The design&apos;s top angle lies outside these angles. Check that they are from the vertical.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device did not keep {}. Write the settings again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device is set for riser &apos;{}&apos;. Import its data into {} all the same?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device refused {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The device speaks version {} of the memory protocol, and this release version 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The download does not match the device&apos;s checksum. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has {}, but here that is {}. Say which number it has here (--riser {}=N).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height is above the touchdown point. A section that floats has a negative weight. The slope is positive where the seabed rises away from the platform.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval is empty: {} is not before {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The known load, now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limits are in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link is open, but nothing arrives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The link is open, but nothing matches the mask {}. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The maximum assumes a steady sea and a narrow-banded Gaussian response. Sensor noise shortens Tz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The misalignment was not measured steadily enough to be stored. Check the gyro.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The newest {} are shown; an export has them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pass marks are this program&apos;s own, not the specification&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The password was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The peaks appear here against their windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The polynomial of {} never reaches {:g} °C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present recovery code will stop working.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings were written and read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sheet &apos;{}&apos; has no table of this riser, and was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The switch answers {!r}, which is none of the configured positions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time reference stepped by {:+.0f} s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The top angle is that of the mean attitude. The uncertainty is what ±{:g}° gives, and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The two passwords differ.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The vessel&apos;s feed of ZDA or RMC sentences. Leave the port empty if there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The {} loop gave no wavelengths in the last {} s. Save the riser with windows that hold its peaks, and let it acquire first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is already an account named {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no GPS time to check its clock against.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no GPS time. Restore the feed, or choose the computer&apos;s clock (--computer-clock).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no RRMS data in {}. Run &apos;rrms init&apos;, or name it with --data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no account named &apos;{}&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no configuration version {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no import {} to undo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no limit &apos;{}&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no riser {}. Configured risers: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tag &apos;{}&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no tag &apos;{}&apos;. Did you mean {}?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There was no GPS time at the download, so the times are the device&apos;s own, uncorrected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thermal expansion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These load cases give no usable limits:
{}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These risers have no samples in that interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They run from {} to {} UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no usable keyring. Set RRMS_PASSWORD, or type the password when asked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This data does not fit: at {:g} GB, history can keep nothing before {} UTC. Nothing was stored. Raise the capacity, or import into another data folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This riser has a redundant loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This riser has design data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This riser has no strain gauges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This riser is not being acquired. Start online mode, and mark it as plugged in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This session has ended. Log in again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one variable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick variables on the left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times raised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times that state no zone were taken as {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times were corrected for the device&apos;s clock, which was off by {:+.2f} s at the download.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To its left, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To restore a backup, give a privileged account that it holds. The damaged file is kept beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To, UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many failed attempts. Try again in {} s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top angle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top angle, deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top angles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top attitude</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top tension, kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top yaw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touchdown point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touchdown point from the hang-off, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Touchdown point, from above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True wall tension</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two of the file&apos;s risers would get the same number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo this import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units and supplies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use strain pair {} of {} again?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the computer&apos;s clock instead of GPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the preset {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the samples just recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V a count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>V reg.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values in {} were converted to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Versions and site files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vessel offset towards the touchdown point, m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the work in hand to end, or cancel it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for GPS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wavelength {}, {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wavelengths</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wet weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wet weight, %</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What it watches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the memory holds now has not been downloaded and imported. Nothing was erased.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it is full, the oldest samples go first. The limit log, the audit trail and the configuration stay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst point, deg from pair 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write a campaign file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write and verify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write it down, and keep it away from this computer. It resets a privileged password, works once, and is not shown again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong user name or password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote and checked {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {} rows to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote {}. It holds logs and configuration, and no password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Year first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Young&apos;s modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your recovery code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ZIP archives</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero, nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zero…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a campaign file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a count or a wavelength is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a cut sentence precedes the last one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a lazy wave needs buoyant_weight_kg_m, upper_length_m and buoyant_length_m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a minimum is above its maximum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a peak sentence is cut or malformed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a second was lost to an internal error ({}). Keep the log file and report it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a {} interrogator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>abnormal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>above zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>absurd length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>access denied, or the port is in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>account added</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>account changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ambiguous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ambiguous: several peaks lie in {}. Check the live peaks and the peak detection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an ENLIGHT peak file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an NMEA dump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an optical switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>back to normal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>backup</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bad frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bad number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bad sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bars</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>batch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>below 30°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>broken</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channels: an sm125 has channels 1 to 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channels: channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>charging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>charging started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>charging stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cleared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>closed by the other end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column mapping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>command refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>common</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>computer clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>configuration version {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connection lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>connection refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cut line, or no checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data in {:.0%} of the seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>date and time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deg from true north, from the hang-off towards the touchdown point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>deg; leave it empty until commissioning measures it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>degraded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>device clock set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>device memory downloaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>device memory erased</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>device setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>discharging</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty field</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>endless line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>extreme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>failing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fault</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>faulty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fbg needs pipe as well</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fewer than three strain pairs, so no stresses or loads. Check the file&apos;s strain columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field {} has a scale of zero</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field {}, &apos;{}&apos;, needs both its braces and nothing outside them</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>field {}, {{{}}}, is not understood. Use {{roll}}, {{pitch}}, {{heading}}, {{}}, {{-pitch*0.1+2}}, {{sign pitch=M/P}}, {{valid=A}} or {{roll@ROLL/HEEL}}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flagged invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from a campaign file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frozen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frozen at {:.4f} nm for {} s, and still used in the results. Check it against its neighbours; disable its pair if it stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>garbled line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>grating {}, {} loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gratings {}: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gyro</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has too few items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>has too many items</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>heading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>highest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>history capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>hysteresis must be less than the gap between the low and the high limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>idle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import undone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>import {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>imported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in free corrosion</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>internal error: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>interrogator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is above</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is back inside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is below</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not a known key</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is not in the right form</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>is required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot serve {} ({}). Check the address, and that the port is free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it did not reach position {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has sent the same {} deg for {} s. Power it off and on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has {} cells and the header {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it reads the same sensors as {}, so only one can be right. Disconnect each riser that the RDCT is not plugged into.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it takes four healthy pairs to check the fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its sweep counter stands still</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its usual one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its wavelengths do not match its counts, or it is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its window, {:g} to {:g} nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lacks {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>later data is known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lazy wave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limit: tag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limit: tag {} belongs to another riser</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>limit: this riser has no sensor for tag {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>log-in failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>logged in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>logged out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lost; the last GPS offset is held</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low charge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowest and highest of {} s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>main</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>main A, B; redundant A, B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>manual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>manual.md</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>may have {} characters at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean {:.0f} kN; it should be {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mean {:.2f}°, pitch {:.2f}°; it should be {}, with negative pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>missing: no peak lies in {}. Check the live peaks against the windows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mixed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a serial port or tcp://host:port, since it is asked and answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be a whole number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be above {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be at least {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be at most {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be below {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be less than half the outer diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be one of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must be true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must hold {position}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>needs at least one of ll, l, h and hh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>never</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no box is set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data for {} s from {}. {} {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no enabled limit on {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no grating answers on channel {}. Check the optical jumper and its connectors.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no live data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no longer watched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no match</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no monitor answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no such port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no temperature sensor is healthy, so there are no stresses or loads. Check T1 to T4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no temperature, so no stresses or loads. Import the temperatures of these seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no trusted GPS time precedes it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no valid sample for {} s. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no valid time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no wavelength has changed for {} s. Restart the interrogator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no whole reply within {:g} s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none can</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none is stored yet; a privileged user stores it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none of its columns is a tag of {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none; the computer&apos;s clock is used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not an address of this computer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not used</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>notice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on the edge, within the uncertainty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>online</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>open, but silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optical switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>optional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out of range: {:.4f} nm means a temperature outside {}. Check its calibration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>own curve: m {:g}, log a {:g}, k {:g}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pair {} lies furthest from the plane, by {:.1f} MPa; at most {:g} passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>password changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>password recovered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>password reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>per °C, such as 1.17e-5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pitch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>pitch {:+.4g}°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port {} is not between 1 and 65535</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>position {} was answered {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>privileged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recovery code renewed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>redundant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>repeated sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reprocessing finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reprocessing started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>restored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>retired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>returned</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>returned, unacknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>riser connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>riser disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>roll</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>semicolons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sentences look cut, or lack the checksum that the checksum policy asks for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shared sensors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>state {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stress calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>such as -03:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply: name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>supply: unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switch.positions needs a position for each of {} branches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>switch.positions: position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>tabs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connector of branch A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the connector of branch B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the fibre is broken between {} and {}. {}. Inspect the fibre there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file ends in the middle of this row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first number must be below the second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mask has no field for {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the n in its tags, RIG_n_</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the peak counts do not fit its length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the peaks header is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port is in use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the port refuses these settings: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sensor flags its {} as invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the {} field is empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timed out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timeout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>too few pairs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unacknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unit {} answered for unit {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>version {}; the samples were made with {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>voltage_register and current_register must differ, by less than 100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>warming up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>week rollover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>window_nm of {} and {} overlap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>with cathodic protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within {:.0%} of the design&apos;s {:.0f} kN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within {:g}° of the design&apos;s {:g}°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong checksum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong position</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>wrong unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>year first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yyyy-mm-dd hh:mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>zero_nm of {} is more than 5 nm outside its window_nm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.0%} of the samples have GPS time, or a file&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.0%}, beyond it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.1f} GB is free, below {:g} GB. Free some space.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.1f} to {:.1f} °C; they should agree within {:g} °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.2f} A is above {:g} A. Check for a short circuit or water ingress.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.2f} GB used of {:g} GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.2f} V is outside {:g} to {:g} V. Check the RDCT&apos;s supply and the jumper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.2f}° with a spread of {:.2f}°; at most {:g}° passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:.2g} {} on {}; at most {:g} passes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:g} %, {:.1f} V, {:g} °C, {}. About {:.1f} h left of the {:g} h autonomy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:g} to {:g} °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{:g}° is stored; it should be within {:g}° of the measured one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} &apos;{}&apos; is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} &apos;{},{}&apos; has no clear sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} A limit awaits acknowledgment. Log in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} Check the sensor, the mask and the baud rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} Stalled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} The download stopped at {:.0%}; the next one resumes there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} There is no keyring, so its certificate will change at the next start.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} already carries {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} already exists. Choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} belongs to riser {}, not to riser {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} cannot be read on this loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} changed so often that only its first {} events were logged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} differs from its checksum in {}: it is damaged or incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} does not say where the optical switch stood, so the loops cannot be told apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} gives no valid time. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a calibration on each of {}. Keep one sheet a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a column twice: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a sheet of {} rows by {} columns, which is too large. Delete stray cells, or save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a sign letter for a value that it does not hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a sound structure, but no .sha256 file to check its values by.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has a working database. Log in to restore over it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has changed since it was downloaded. Download it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no column such as &apos;Top tension max (kN)&apos; or &apos;Top angle min (deg)&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no column {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no data in that interval. It has data from {} to {} UTC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no data yet. Acquire or import some first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no date and time: neither logger prefixes nor valid ZDA or RMC sentences.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no design data. A privileged user enters it under Setup, Design.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no header row with {}, c0, c1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no load cases in service under a &apos;Load case&apos; heading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no sensor or pipe configured for some columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no strain gauges.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no usable sentence for the masks of {} ({} and {}). It holds: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no usable top angle in that interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has no usable value. Nothing was stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has two columns for {}. Leave one out (--map &quot;{}=&quot;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has two units, &apos;{}&apos; and &apos;{}&apos;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} has {} columns; a table may have {} at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} holds FBG peaks, but {} has no strain gauges configured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} holds no configuration. Nothing changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} holds no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} holds riser {}, not riser {}. Import it there, or confirm that it belongs here (--from-riser {}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is a campaign file, not a backup. Merge it instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is a database. If it is a campaign file, merge it (&apos;rrms campaign merge&apos;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is a temporary condition, and was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is already set up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is also set to {} baud {}; a port has one speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is an archive, but not an .xlsx workbook. Unpack it, or save it as .xlsx.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is at {:g} %, below {} %. Charge it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is at {:g} °C, above {} °C. Stop charging and let it cool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is damaged: {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is down ({}).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is from a newer release of RRMS. Install that one to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in &apos;{}&apos; and the mask has no scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is in &apos;{}&apos;, which cannot be converted to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is larger than {} MB, so it is not the file wanted here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a readable workbook: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a table with a header row, an NMEA dump or an ENLIGHT peak file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a table: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not a whole calibration:
{}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not an RRMS database. It was left untouched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is not valid TOML: {}. Nothing changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is open but silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is the database in use. Choose another file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is the last privileged account. Add another one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} is {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} limit events were added to the log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} loop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} more are in the limit log.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} must be a whole number from {} to {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} must be below {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} needs {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} new, {} active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} of 8 strain pairs are healthy and {} are needed, so there are no stresses or loads. Check the faulty gratings, or enable more pairs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} of {} s ({:.1%})</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} of {} zeros were changed, from readings that varied by up to {:.1f} pm. Press Save to put them in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} on {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} samples could not be stored. {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} supply current</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} supply voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} takes no {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} takes the same quantity from two fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} to {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} unpacks to more than {} MB. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was changed elsewhere meanwhile. Discard, then edit it again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} was {} by {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} will no longer be acquired. Its history stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} will not be recorded or checked until it is connected again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {:g} is outside {} to {} deg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {} appears more than once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {} limit(s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {} of {} links down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {} samples wait in memory and {} were lost. Check the disk; do not close RRMS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{} {}, firmware {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, and samples are marked so. {} Check the vessel&apos;s GPS feed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, at {} UTC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, not {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {} ({}): {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}: &apos;{}&apos; is not L1-L8, H1-H8 or T1-T4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}: a line may have {} bytes at most.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}: a second, different header. Split the file there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}: more cells than the header has. Check its separators.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, row {}: {}.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}, with the opposite sign</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}. Restart the interrogator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; is not a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: &apos;{}&apos; may hold a decimal mark or a thousands separator. Choose (--decimal point or comma).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: give {} a condition: normal, extreme, abnormal or temporary, in a &apos;Condition&apos; column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: its times are local ({}). Give their zone (--zone -03:00).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: the order of day and month in &apos;{}&apos; cannot be told. Choose it (--date-order dmy, mdy or ymd).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: the value never changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: times such as &apos;{}&apos; do not tell seconds apart, and several rows share one. Save the file again with seconds shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: which column holds the date and time cannot be told. Name it (--map &quot;COLUMN=time&quot;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: {:g} is outside {}</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: {} more were rejected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: {} stays below 0.01, so it looks like strain rather than µε. State its unit (--map &quot;{}={} [strain]&quot;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: {}. Check its settings and its power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}: {}. It has {}. Say which column is which (--map &quot;COLUMN=TAG&quot;).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}; SCF {:g}; thickness {:g} mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>{}; m {:g} beyond {:g} cycles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>β assumes that the riser lies along its configured azimuth, {:g}°. Its spread is one standard deviation.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
