<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Unmanned vessel (illustrative: made-up components and costs)">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <fault-tree top="Vessel">
    <mission-length>200</mission-length>
    <missions>1000</missions>
    <failure-cost>50000</failure-cost>
    <hourly-value>175</hourly-value>
    <degraded-share>0.25</degraded-share>
    <shared-cost>0</shared-cost>
    <use-project-rate>false</use-project-rate>
    <discount-rate>0</discount-rate>
    <hours-per-year>8760</hours-per-year>
    <samples>1000</samples>
    <seed>1</seed>
    <budget>400000</budget>
    <gate name="Vessel" kind="or">
      <input>Power</input>
      <input>Communication</input>
      <input>Navigation</input>
      <input>Propulsion and control</input>
      <input>Data acquisition</input>
    </gate>
    <gate name="Power" kind="or">
      <input>Generation</input>
      <input>Batteries</input>
      <input>Transformers</input>
      <input>Inverters</input>
      <input>Switchboard</input>
      <input>Battery manager</input>
      <input>Power cabling</input>
    </gate>
    <gate name="Generation" kind="and">
      <input>Port genset</input>
      <input>Starboard genset</input>
    </gate>
    <gate name="Port genset" kind="csp">
      <input>Port generator</input>
      <input>Standby generator</input>
    </gate>
    <gate name="Starboard genset" kind="csp">
      <input>Starboard generator</input>
      <input>Standby generator</input>
    </gate>
    <gate name="Batteries" kind="vote" k="2">
      <input>Battery 1</input>
      <input>Battery 2</input>
      <input>Battery 3</input>
      <input>Battery 4</input>
    </gate>
    <gate name="Transformers" kind="wsp">
      <input>Main transformer</input>
      <input>Spare transformer</input>
    </gate>
    <gate name="Inverters" kind="wsp">
      <input>Main inverter</input>
      <input>Spare inverter</input>
    </gate>
    <gate name="Communication" kind="or">
      <input>Shore links</input>
      <input>Network</input>
      <input>Encryption unit</input>
      <input>Message gateway</input>
    </gate>
    <gate name="Shore links" kind="and">
      <input>Satellite link</input>
      <input>Radio link</input>
      <input>Cellular router</input>
    </gate>
    <gate name="Satellite link" kind="or">
      <input>Satellite antenna</input>
      <input>Satellite modem</input>
    </gate>
    <gate name="Radio link" kind="or">
      <input>Radio antenna</input>
      <input>Radio transceiver</input>
    </gate>
    <gate name="Network" kind="wsp">
      <input>Main switch</input>
      <input>Spare switch</input>
    </gate>
    <gate name="Navigation" kind="or">
      <input>Position fix</input>
      <input>Heading</input>
      <input>Processing</input>
      <input>Chart store</input>
      <input>Sensor bus</input>
      <input>Antenna feed loss</input>
    </gate>
    <gate name="Position fix" kind="and">
      <input>Satellite fix</input>
      <input>Inertial fix</input>
    </gate>
    <gate name="Satellite fix" kind="wsp">
      <input>Main GNSS receiver</input>
      <input>Spare GNSS receiver</input>
    </gate>
    <gate name="Inertial fix" kind="or">
      <input>Gyroscope</input>
      <input>Accelerometer</input>
      <input>Speed log</input>
    </gate>
    <gate name="Heading" kind="vote" k="2">
      <input>Compass 1</input>
      <input>Compass 2</input>
      <input>Compass 3</input>
    </gate>
    <gate name="Processing" kind="csp">
      <input>Main computer</input>
      <input>Spare computer</input>
    </gate>
    <gate name="Antenna feed loss" kind="fdep">
      <input>Antenna splitter</input>
      <input>Main GNSS receiver</input>
      <input>Spare GNSS receiver</input>
    </gate>
    <gate name="Propulsion and control" kind="or">
      <input>Drives</input>
      <input>Fuel</input>
      <input>Cooling</input>
      <input>Lubrication</input>
      <input>Steering</input>
      <input>Lookout</input>
      <input>Mast power loss</input>
    </gate>
    <gate name="Drives" kind="and">
      <input>Port drive</input>
      <input>Starboard drive</input>
    </gate>
    <gate name="Port drive" kind="or">
      <input>Port engine</input>
      <input>Port gearbox</input>
      <input>Port shaft</input>
      <input>Port propeller</input>
    </gate>
    <gate name="Starboard drive" kind="or">
      <input>Starboard engine</input>
      <input>Starboard gearbox</input>
      <input>Starboard shaft</input>
      <input>Starboard propeller</input>
    </gate>
    <gate name="Fuel" kind="or">
      <input>Fuel pumps</input>
      <input>Fuel filter</input>
      <input>Fuel tank</input>
    </gate>
    <gate name="Fuel pumps" kind="csp">
      <input>Main fuel pump</input>
      <input>Spare fuel pump</input>
    </gate>
    <gate name="Cooling" kind="or">
      <input>Cooling pumps</input>
      <input>Heat exchanger</input>
    </gate>
    <gate name="Cooling pumps" kind="csp">
      <input>Main cooling pump</input>
      <input>Spare cooling pump</input>
    </gate>
    <gate name="Lubrication" kind="csp">
      <input>Main oil pump</input>
      <input>Spare oil pump</input>
    </gate>
    <gate name="Steering" kind="or">
      <input>Autopilot</input>
      <input>Rudder actuator</input>
      <input>Rudder</input>
    </gate>
    <gate name="Lookout" kind="vote" k="3">
      <input>Radar</input>
      <input>Lidar</input>
      <input>Day camera</input>
      <input>Thermal camera</input>
    </gate>
    <gate name="Mast power loss" kind="fdep">
      <input>Mast power supply</input>
      <input>Lidar</input>
      <input>Day camera</input>
    </gate>
    <gate name="Data acquisition" kind="or">
      <input>Weather</input>
      <input>Water sensors</input>
      <input>Recording</input>
      <input>Sonar</input>
      <input>Sonar winch</input>
      <input>Data concentrator</input>
    </gate>
    <gate name="Weather" kind="and">
      <input>Anemometer</input>
      <input>Weather station</input>
    </gate>
    <gate name="Water sensors" kind="vote" k="2">
      <input>Salinity probe</input>
      <input>Temperature probe</input>
      <input>Current profiler</input>
    </gate>
    <gate name="Recording" kind="wsp">
      <input>Main recorder</input>
      <input>Spare recorder</input>
    </gate>
    <component name="Port generator">
      <life>
        <weibull shape="1.2" scale="6380" location="0"/>
      </life>
      <corrective-cost>14000</corrective-cost>
      <preventive-cost>5600</preventive-cost>
      <monitor-cost>112000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Standby generator">
      <life>
        <weibull shape="1.2" scale="6380" location="0"/>
      </life>
      <dormancy>0</dormancy>
      <corrective-cost>14000</corrective-cost>
      <preventive-cost>5600</preventive-cost>
      <monitor-cost>112000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Starboard generator">
      <life>
        <weibull shape="1.2" scale="6380" location="0"/>
      </life>
      <corrective-cost>14000</corrective-cost>
      <preventive-cost>5600</preventive-cost>
      <monitor-cost>112000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Battery 1">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Battery 2">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Battery 3">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Battery 4">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main transformer">
      <life>
        <weibull shape="1.2" scale="95700" location="0"/>
      </life>
      <corrective-cost>9000</corrective-cost>
      <preventive-cost>3600</preventive-cost>
      <monitor-cost>18500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare transformer">
      <life>
        <weibull shape="1.2" scale="95700" location="0"/>
      </life>
      <dormancy>0.5</dormancy>
      <corrective-cost>9000</corrective-cost>
      <preventive-cost>3600</preventive-cost>
      <monitor-cost>18500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main inverter">
      <life>
        <weibull shape="1.2" scale="26600" location="0"/>
      </life>
      <corrective-cost>5000</corrective-cost>
      <preventive-cost>2000</preventive-cost>
      <monitor-cost>36000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare inverter">
      <life>
        <weibull shape="1.2" scale="26600" location="0"/>
      </life>
      <dormancy>0.5</dormancy>
      <corrective-cost>5000</corrective-cost>
      <preventive-cost>2000</preventive-cost>
      <monitor-cost>36000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Switchboard">
      <life>
        <weibull shape="1.2" scale="128000" location="0"/>
      </life>
      <corrective-cost>12000</corrective-cost>
      <preventive-cost>4800</preventive-cost>
      <monitor-cost>17000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Battery manager">
      <life>
        <weibull shape="1.2" scale="47800" location="0"/>
      </life>
      <corrective-cost>4000</corrective-cost>
      <preventive-cost>1600</preventive-cost>
      <monitor-cost>25500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Power cabling">
      <life>
        <weibull shape="1.2" scale="425000" location="0"/>
      </life>
      <corrective-cost>7000</corrective-cost>
      <preventive-cost>2800</preventive-cost>
      <monitor-cost>13500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Satellite antenna">
      <life>
        <weibull shape="1.2" scale="21300" location="0"/>
      </life>
      <corrective-cost>8000</corrective-cost>
      <preventive-cost>3200</preventive-cost>
      <monitor-cost>42000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Satellite modem">
      <life>
        <weibull shape="1.2" scale="37200" location="0"/>
      </life>
      <corrective-cost>4000</corrective-cost>
      <preventive-cost>1600</preventive-cost>
      <monitor-cost>29000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Radio antenna">
      <life>
        <weibull shape="1.2" scale="63800" location="0"/>
      </life>
      <corrective-cost>1500</corrective-cost>
      <preventive-cost>600</preventive-cost>
      <monitor-cost>22000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Radio transceiver">
      <life>
        <weibull shape="1.2" scale="29800" location="0"/>
      </life>
      <corrective-cost>3000</corrective-cost>
      <preventive-cost>1200</preventive-cost>
      <monitor-cost>33500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Cellular router">
      <life>
        <weibull shape="1.2" scale="42500" location="0"/>
      </life>
      <corrective-cost>1200</corrective-cost>
      <preventive-cost>480</preventive-cost>
      <monitor-cost>27000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main switch">
      <life>
        <weibull shape="1.2" scale="74400" location="0"/>
      </life>
      <corrective-cost>1800</corrective-cost>
      <preventive-cost>720</preventive-cost>
      <monitor-cost>20500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare switch">
      <life>
        <weibull shape="1.2" scale="74400" location="0"/>
      </life>
      <dormancy>0.5</dormancy>
      <corrective-cost>1800</corrective-cost>
      <preventive-cost>720</preventive-cost>
      <monitor-cost>20500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Encryption unit">
      <life>
        <weibull shape="1.2" scale="266000" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>14500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Message gateway">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>3500</corrective-cost>
      <preventive-cost>1400</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main GNSS receiver">
      <life>
        <weibull shape="1.2" scale="42500" location="0"/>
      </life>
      <corrective-cost>2500</corrective-cost>
      <preventive-cost>1000</preventive-cost>
      <monitor-cost>27000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare GNSS receiver">
      <life>
        <weibull shape="1.2" scale="42500" location="0"/>
      </life>
      <dormancy>0.5</dormancy>
      <corrective-cost>2500</corrective-cost>
      <preventive-cost>1000</preventive-cost>
      <monitor-cost>27000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Gyroscope">
      <life>
        <weibull shape="1.2" scale="23400" location="0"/>
      </life>
      <corrective-cost>9000</corrective-cost>
      <preventive-cost>3600</preventive-cost>
      <monitor-cost>39500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Accelerometer">
      <life>
        <weibull shape="1.2" scale="85000" location="0"/>
      </life>
      <corrective-cost>3000</corrective-cost>
      <preventive-cost>1200</preventive-cost>
      <monitor-cost>19500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Speed log">
      <life>
        <weibull shape="1.2" scale="31900" location="0"/>
      </life>
      <corrective-cost>2000</corrective-cost>
      <preventive-cost>800</preventive-cost>
      <monitor-cost>32000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Compass 1">
      <life>
        <weibull shape="1.2" scale="58500" location="0"/>
      </life>
      <corrective-cost>2200</corrective-cost>
      <preventive-cost>880</preventive-cost>
      <monitor-cost>23000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Compass 2">
      <life>
        <weibull shape="1.2" scale="58500" location="0"/>
      </life>
      <corrective-cost>2200</corrective-cost>
      <preventive-cost>880</preventive-cost>
      <monitor-cost>23000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Compass 3">
      <life>
        <weibull shape="1.2" scale="58500" location="0"/>
      </life>
      <corrective-cost>2200</corrective-cost>
      <preventive-cost>880</preventive-cost>
      <monitor-cost>23000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main computer">
      <life>
        <weibull shape="1.2" scale="27600" location="0"/>
      </life>
      <corrective-cost>5000</corrective-cost>
      <preventive-cost>2000</preventive-cost>
      <monitor-cost>35000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare computer">
      <life>
        <weibull shape="1.2" scale="27600" location="0"/>
      </life>
      <dormancy>0</dormancy>
      <corrective-cost>5000</corrective-cost>
      <preventive-cost>2000</preventive-cost>
      <monitor-cost>35000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Chart store">
      <life>
        <weibull shape="1.2" scale="319000" location="0"/>
      </life>
      <corrective-cost>1500</corrective-cost>
      <preventive-cost>600</preventive-cost>
      <monitor-cost>14000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Sensor bus">
      <life>
        <weibull shape="1.2" scale="191000" location="0"/>
      </life>
      <corrective-cost>2500</corrective-cost>
      <preventive-cost>1000</preventive-cost>
      <monitor-cost>15500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Antenna splitter">
      <life>
        <weibull shape="1.2" scale="159000" location="0"/>
      </life>
      <corrective-cost>900</corrective-cost>
      <preventive-cost>360</preventive-cost>
      <monitor-cost>16000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Port engine">
      <life>
        <weibull shape="1.2" scale="5320" location="0"/>
      </life>
      <corrective-cost>22000</corrective-cost>
      <preventive-cost>8800</preventive-cost>
      <monitor-cost>132000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Port gearbox">
      <life>
        <weibull shape="1.2" scale="34000" location="0"/>
      </life>
      <corrective-cost>15000</corrective-cost>
      <preventive-cost>6000</preventive-cost>
      <monitor-cost>31000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Port shaft">
      <life>
        <weibull shape="1.2" scale="149000" location="0"/>
      </life>
      <corrective-cost>11000</corrective-cost>
      <preventive-cost>4400</preventive-cost>
      <monitor-cost>16500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Port propeller">
      <life>
        <weibull shape="1.2" scale="63800" location="0"/>
      </life>
      <corrective-cost>8000</corrective-cost>
      <preventive-cost>3200</preventive-cost>
      <monitor-cost>22000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Starboard engine">
      <life>
        <weibull shape="1.2" scale="5320" location="0"/>
      </life>
      <corrective-cost>22000</corrective-cost>
      <preventive-cost>8800</preventive-cost>
      <monitor-cost>132000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Starboard gearbox">
      <life>
        <weibull shape="1.2" scale="34000" location="0"/>
      </life>
      <corrective-cost>15000</corrective-cost>
      <preventive-cost>6000</preventive-cost>
      <monitor-cost>31000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Starboard shaft">
      <life>
        <weibull shape="1.2" scale="149000" location="0"/>
      </life>
      <corrective-cost>11000</corrective-cost>
      <preventive-cost>4400</preventive-cost>
      <monitor-cost>16500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Starboard propeller">
      <life>
        <weibull shape="1.2" scale="63800" location="0"/>
      </life>
      <corrective-cost>8000</corrective-cost>
      <preventive-cost>3200</preventive-cost>
      <monitor-cost>22000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main fuel pump">
      <life>
        <weibull shape="1.2" scale="9570" location="0"/>
      </life>
      <corrective-cost>2800</corrective-cost>
      <preventive-cost>1120</preventive-cost>
      <monitor-cost>78500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare fuel pump">
      <life>
        <weibull shape="1.2" scale="9570" location="0"/>
      </life>
      <dormancy>0</dormancy>
      <corrective-cost>2800</corrective-cost>
      <preventive-cost>1120</preventive-cost>
      <monitor-cost>78500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Fuel filter">
      <life>
        <weibull shape="1.2" scale="7440" location="0"/>
      </life>
      <corrective-cost>900</corrective-cost>
      <preventive-cost>360</preventive-cost>
      <monitor-cost>97500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Fuel tank">
      <life>
        <weibull shape="1.2" scale="957000" location="0"/>
      </life>
      <corrective-cost>20000</corrective-cost>
      <preventive-cost>8000</preventive-cost>
      <monitor-cost>12500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main cooling pump">
      <life>
        <weibull shape="1.2" scale="11700" location="0"/>
      </life>
      <corrective-cost>3200</corrective-cost>
      <preventive-cost>1280</preventive-cost>
      <monitor-cost>66500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare cooling pump">
      <life>
        <weibull shape="1.2" scale="11700" location="0"/>
      </life>
      <dormancy>0</dormancy>
      <corrective-cost>3200</corrective-cost>
      <preventive-cost>1280</preventive-cost>
      <monitor-cost>66500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Heat exchanger">
      <life>
        <weibull shape="1.2" scale="40400" location="0"/>
      </life>
      <corrective-cost>7500</corrective-cost>
      <preventive-cost>3000</preventive-cost>
      <monitor-cost>28000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main oil pump">
      <life>
        <weibull shape="1.2" scale="17000" location="0"/>
      </life>
      <corrective-cost>2600</corrective-cost>
      <preventive-cost>1040</preventive-cost>
      <monitor-cost>49500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare oil pump">
      <life>
        <weibull shape="1.2" scale="17000" location="0"/>
      </life>
      <dormancy>0</dormancy>
      <corrective-cost>2600</corrective-cost>
      <preventive-cost>1040</preventive-cost>
      <monitor-cost>49500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Autopilot">
      <life>
        <weibull shape="1.2" scale="90400" location="0"/>
      </life>
      <corrective-cost>6500</corrective-cost>
      <preventive-cost>2600</preventive-cost>
      <monitor-cost>19000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Rudder actuator">
      <life>
        <weibull shape="1.2" scale="12800" location="0"/>
      </life>
      <corrective-cost>9500</corrective-cost>
      <preventive-cost>3800</preventive-cost>
      <monitor-cost>62000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Rudder">
      <life>
        <weibull shape="1.2" scale="372000" location="0"/>
      </life>
      <corrective-cost>14000</corrective-cost>
      <preventive-cost>5600</preventive-cost>
      <monitor-cost>13500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Radar">
      <life>
        <weibull shape="1.2" scale="14900" location="0"/>
      </life>
      <corrective-cost>12000</corrective-cost>
      <preventive-cost>4800</preventive-cost>
      <monitor-cost>55000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Lidar">
      <life>
        <weibull shape="1.2" scale="19100" location="0"/>
      </life>
      <corrective-cost>10000</corrective-cost>
      <preventive-cost>4000</preventive-cost>
      <monitor-cost>45500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Day camera">
      <life>
        <weibull shape="1.2" scale="44600" location="0"/>
      </life>
      <corrective-cost>2500</corrective-cost>
      <preventive-cost>1000</preventive-cost>
      <monitor-cost>26500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Thermal camera">
      <life>
        <weibull shape="1.2" scale="38300" location="0"/>
      </life>
      <corrective-cost>7000</corrective-cost>
      <preventive-cost>2800</preventive-cost>
      <monitor-cost>28500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Mast power supply">
      <life>
        <weibull shape="1.2" scale="117000" location="0"/>
      </life>
      <corrective-cost>1600</corrective-cost>
      <preventive-cost>640</preventive-cost>
      <monitor-cost>17500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Anemometer">
      <life>
        <weibull shape="1.2" scale="18100" location="0"/>
      </life>
      <corrective-cost>900</corrective-cost>
      <preventive-cost>360</preventive-cost>
      <monitor-cost>47500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Weather station">
      <life>
        <weibull shape="1.2" scale="35100" location="0"/>
      </life>
      <corrective-cost>2400</corrective-cost>
      <preventive-cost>960</preventive-cost>
      <monitor-cost>30000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Salinity probe">
      <life>
        <weibull shape="1.2" scale="15900" location="0"/>
      </life>
      <corrective-cost>1700</corrective-cost>
      <preventive-cost>680</preventive-cost>
      <monitor-cost>52000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Temperature probe">
      <life>
        <weibull shape="1.2" scale="69100" location="0"/>
      </life>
      <corrective-cost>600</corrective-cost>
      <preventive-cost>240</preventive-cost>
      <monitor-cost>21000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Current profiler">
      <life>
        <weibull shape="1.2" scale="28700" location="0"/>
      </life>
      <corrective-cost>8500</corrective-cost>
      <preventive-cost>3400</preventive-cost>
      <monitor-cost>34000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Main recorder">
      <life>
        <weibull shape="1.2" scale="51000" location="0"/>
      </life>
      <corrective-cost>1400</corrective-cost>
      <preventive-cost>560</preventive-cost>
      <monitor-cost>24500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Spare recorder">
      <life>
        <weibull shape="1.2" scale="51000" location="0"/>
      </life>
      <dormancy>0.5</dormancy>
      <corrective-cost>1400</corrective-cost>
      <preventive-cost>560</preventive-cost>
      <monitor-cost>24500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Sonar">
      <life>
        <weibull shape="1.2" scale="10600" location="0"/>
      </life>
      <corrective-cost>16000</corrective-cost>
      <preventive-cost>6400</preventive-cost>
      <monitor-cost>72000</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Sonar winch">
      <life>
        <weibull shape="1.2" scale="20200" location="0"/>
      </life>
      <corrective-cost>6000</corrective-cost>
      <preventive-cost>2400</preventive-cost>
      <monitor-cost>43500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <component name="Data concentrator">
      <life>
        <weibull shape="1.2" scale="234000" location="0"/>
      </life>
      <corrective-cost>2000</corrective-cost>
      <preventive-cost>800</preventive-cost>
      <monitor-cost>14500</monitor-cost>
      <detection>0.5</detection>
      <repair-limit>5</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>0</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
    </component>
    <strategy name="Critical components">
      <monitor>Switchboard</monitor>
      <monitor>Battery manager</monitor>
      <monitor>Power cabling</monitor>
      <monitor>Encryption unit</monitor>
      <monitor>Message gateway</monitor>
      <monitor>Chart store</monitor>
      <monitor>Sensor bus</monitor>
      <monitor>Fuel filter</monitor>
      <monitor>Fuel tank</monitor>
      <monitor>Heat exchanger</monitor>
      <monitor>Autopilot</monitor>
      <monitor>Rudder actuator</monitor>
      <monitor>Rudder</monitor>
      <monitor>Sonar</monitor>
      <monitor>Sonar winch</monitor>
      <monitor>Data concentrator</monitor>
    </strategy>
    <strategy name="Most failure-prone">
      <monitor>Port generator</monitor>
      <monitor>Starboard generator</monitor>
      <monitor>Port engine</monitor>
      <monitor>Starboard engine</monitor>
      <monitor>Main fuel pump</monitor>
      <monitor>Fuel filter</monitor>
      <monitor>Main cooling pump</monitor>
      <monitor>Main oil pump</monitor>
      <monitor>Rudder actuator</monitor>
      <monitor>Radar</monitor>
      <monitor>Salinity probe</monitor>
      <monitor>Sonar</monitor>
    </strategy>
  </fault-tree>
</phmroi>
