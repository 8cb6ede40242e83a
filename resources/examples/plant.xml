<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="A small paper mill (illustrative)" noun="plant">
  <solution monte-carlo="true" samples="2000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>0</socket-cost>
    <annual-infrastructure-cost>0</annual-infrastructure-cost>
    <operational-hours-per-year>8400</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>event</coincident-basis>
    <already-installed>true</already-installed>
    <residual-value>false</residual-value>
    <notice>168</notice>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>0</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>0</value-per-hour>
      </during-mission>
      <after-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </after-mission>
    </operational-profile>
    <fleet-units>
      <missions>0</missions>
      <lrus>0</lrus>
      <sockets>0</sockets>
      <systems>1</systems>
    </fleet-units>
  </system>
  <class name="Pump">
    <mode name="Bearing">
      <share>0.35</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Seal">
      <share>0.4</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Misalignment">
      <share>0.1</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <starter name="Pump"/>
  </class>
  <class name="Fan">
    <mode name="Bearing">
      <share>0.45</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Unbalance">
      <share>0.25</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Misalignment">
      <share>0.1</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <starter name="Fan"/>
  </class>
  <class name="Motor">
    <mode name="Bearing">
      <share>0.5</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Winding">
      <share>0.2</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Connection">
      <share>0.1</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <starter name="Motor"/>
  </class>
  <class name="Gearbox">
    <mode name="Bearing">
      <share>0.4</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Gear">
      <share>0.35</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Seal">
      <share>0.1</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <starter name="Gearbox"/>
  </class>
  <technique name="Wireless vibration">
    <rounds-per-year>0</rounds-per-year>
    <round-cost>0</round-cost>
    <round-detection>1</round-detection>
    <install-cost>600</install-cost>
    <yearly-cost>150</yearly-cost>
    <setup-cost>10000</setup-cost>
    <setup-yearly-cost>3000</setup-yearly-cost>
    <false-alarms-per-year>0.5</false-alarms-per-year>
    <false-alarm-cost>250</false-alarm-cost>
    <evidence>3</evidence>
    <sees mode="Bearing">
      <coverage>0.85</coverage>
      <warning-time>
        <uniform low="100" high="2000"/>
      </warning-time>
    </sees>
    <sees mode="Unbalance">
      <coverage>0.9</coverage>
      <warning-time>
        <uniform low="100" high="1000"/>
      </warning-time>
    </sees>
    <sees mode="Misalignment">
      <coverage>0.8</coverage>
      <warning-time>
        <uniform low="200" high="2000"/>
      </warning-time>
    </sees>
    <sees mode="Gear">
      <coverage>0.6</coverage>
      <warning-time>
        <uniform low="50" high="1000"/>
      </warning-time>
    </sees>
    <starter name="Wireless vibration"/>
  </technique>
  <technique name="Monthly route">
    <rounds-per-year>12</rounds-per-year>
    <round-cost>20</round-cost>
    <round-detection>0.85</round-detection>
    <install-cost>0</install-cost>
    <yearly-cost>0</yearly-cost>
    <setup-cost>8000</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0.1</false-alarms-per-year>
    <false-alarm-cost>250</false-alarm-cost>
    <evidence>3</evidence>
    <sees mode="Bearing">
      <coverage>0.8</coverage>
      <warning-time>
        <uniform low="100" high="2000"/>
      </warning-time>
    </sees>
    <sees mode="Unbalance">
      <coverage>0.9</coverage>
      <warning-time>
        <uniform low="100" high="1000"/>
      </warning-time>
    </sees>
    <sees mode="Misalignment">
      <coverage>0.8</coverage>
      <warning-time>
        <uniform low="200" high="2000"/>
      </warning-time>
    </sees>
    <sees mode="Gear">
      <coverage>0.5</coverage>
      <warning-time>
        <uniform low="50" high="1000"/>
      </warning-time>
    </sees>
    <sees mode="Seal">
      <coverage>0.5</coverage>
      <warning-time>
        <uniform low="0" high="1000"/>
      </warning-time>
    </sees>
    <starter name="Monthly route"/>
  </technique>
  <technique name="Oil analysis">
    <rounds-per-year>4</rounds-per-year>
    <round-cost>35</round-cost>
    <round-detection>0.9</round-detection>
    <install-cost>0</install-cost>
    <yearly-cost>0</yearly-cost>
    <setup-cost>0</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0.1</false-alarms-per-year>
    <false-alarm-cost>250</false-alarm-cost>
    <evidence>3</evidence>
    <sees mode="Gear">
      <coverage>0.75</coverage>
      <warning-time>
        <uniform low="500" high="4000"/>
      </warning-time>
    </sees>
    <sees mode="Bearing" class="Gearbox">
      <coverage>0.5</coverage>
      <warning-time>
        <uniform low="300" high="2500"/>
      </warning-time>
    </sees>
    <starter name="Oil analysis"/>
  </technique>
  <technique name="Thermography">
    <rounds-per-year>4</rounds-per-year>
    <round-cost>15</round-cost>
    <round-detection>0.85</round-detection>
    <install-cost>0</install-cost>
    <yearly-cost>0</yearly-cost>
    <setup-cost>4000</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0.05</false-alarms-per-year>
    <false-alarm-cost>250</false-alarm-cost>
    <evidence>3</evidence>
    <sees mode="Connection">
      <coverage>0.8</coverage>
      <warning-time>
        <uniform low="500" high="5000"/>
      </warning-time>
    </sees>
    <sees mode="Winding">
      <coverage>0.3</coverage>
      <warning-time>
        <uniform low="100" high="2000"/>
      </warning-time>
    </sees>
    <sees mode="Bearing">
      <coverage>0.3</coverage>
      <warning-time>
        <uniform low="0" high="400"/>
      </warning-time>
    </sees>
    <starter name="Thermography"/>
  </technique>
  <lru name="P-101" class="Pump">
    <approach>unscheduled</approach>
    <quantity>2</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="16967.3" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>12</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>6500</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>3200</extra-cost>
    </scheduled>
    <running-hours-per-year>4200</running-hours-per-year>
    <loss-per-hour>1500</loss-per-hour>
    <planned-loss-per-hour>1500</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="3" hours="42000" mean-life="16967.3">
      <pooled shape="4.0395" mtbf="19171" error="0.379123"/>
    </failure-count>
    <register>
      <figures tag="" class="Pump" quantity="2" running-hours="4200" points="2" failures="3" years-counted="5" failure-cost="6500" failure-downtime="12" planned-cost="3200" planned-downtime="0" loss="1500" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="B"/>
      <column name="Description" value="Raw water pumps"/>
      <column name="Area" value="Utilities"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="P-102" class="Pump">
    <approach>fixed-interval</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="19776.7" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>33600</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>14</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>18000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>7500</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>4000</loss-per-hour>
    <planned-loss-per-hour>4000</planned-loss-per-hour>
    <points>4</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="2" hours="42000" mean-life="19776.7">
      <pooled shape="4.0395" mtbf="19171" error="0.379123"/>
    </failure-count>
    <register>
      <figures tag="" class="Pump" quantity="1" running-hours="8400" points="4" failures="2" years-counted="5" failure-cost="18000" failure-downtime="14" planned-cost="7500" planned-downtime="0" loss="4000" task="Overhaul" interval="33600" task-required="true">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="A"/>
      <column name="Description" value="Boiler feed pump"/>
      <column name="Area" value="Utilities"/>
    </register>
    <shape-assumed>true</shape-assumed>
    <task-required>true</task-required>
  </lru>
  <lru name="P-201" class="Pump">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="14856.8" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>8</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>9000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>4200</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>4000</loss-per-hour>
    <planned-loss-per-hour>4000</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="4" hours="42000" mean-life="14856.8">
      <pooled shape="4.0395" mtbf="19171" error="0.379123"/>
    </failure-count>
    <register>
      <figures tag="" class="Pump" quantity="1" running-hours="8400" points="2" failures="4" years-counted="5" failure-cost="9000" failure-downtime="8" planned-cost="4200" planned-downtime="0" loss="4000" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="A"/>
      <column name="Description" value="Stock pump"/>
      <column name="Area" value="Stock preparation"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="P-202" class="Pump">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="22884.3" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>3800</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2200</extra-cost>
    </scheduled>
    <running-hours-per-year>3000</running-hours-per-year>
    <loss-per-hour>0</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="0" hours="15000" mean-life="22884.3">
      <pooled shape="4.0395" mtbf="19171" error="0.379123"/>
    </failure-count>
    <register>
      <figures tag="" class="Pump" quantity="1" running-hours="3000" points="2" failures="0" years-counted="5" failure-cost="3800" failure-downtime="6" planned-cost="2200" planned-downtime="0" loss="0" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="C"/>
      <column name="Description" value="Broke pump"/>
      <column name="Area" value="Stock preparation"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="P-301" class="Pump">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="23701" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>5200</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2600</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>1500</loss-per-hour>
    <planned-loss-per-hour>1500</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="1" hours="42000" mean-life="23701">
      <pooled shape="4.0395" mtbf="19171" error="0.379123"/>
    </failure-count>
    <register>
      <figures tag="" class="Pump" quantity="1" running-hours="8400" points="2" failures="1" years-counted="5" failure-cost="5200" failure-downtime="6" planned-cost="2600" planned-downtime="0" loss="1500" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="B"/>
      <column name="Description" value="White water pump"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="F-101" class="Fan">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="26208.5" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>16</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>14000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>5500</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>4000</loss-per-hour>
    <planned-loss-per-hour>4000</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="2" hours="42000" mean-life="26208.5">
      <pooled shape="4.0395" mtbf="28787.3" error="0.498027"/>
    </failure-count>
    <register>
      <figures tag="" class="Fan" quantity="1" running-hours="8400" points="2" failures="2" years-counted="5" failure-cost="14000" failure-downtime="16" planned-cost="5500" planned-downtime="0" loss="4000" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="A"/>
      <column name="Description" value="Forced draught fan"/>
      <column name="Area" value="Utilities"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="F-301" class="Fan">
    <approach>unscheduled</approach>
    <quantity>3</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="34418.1" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>8</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>6000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2800</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>500</loss-per-hour>
    <planned-loss-per-hour>500</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="3" hours="126000" mean-life="34418.1">
      <pooled shape="4.0395" mtbf="28787.3" error="0.498027"/>
    </failure-count>
    <register>
      <figures tag="" class="Fan" quantity="3" running-hours="8400" points="2" failures="3" years-counted="5" failure-cost="6000" failure-downtime="8" planned-cost="2800" planned-downtime="0" loss="500" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="B"/>
      <column name="Description" value="Hood exhaust fans"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="F-302" class="Fan">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="27242" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>5</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2500</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>1500</extra-cost>
    </scheduled>
    <running-hours-per-year>4200</running-hours-per-year>
    <loss-per-hour>0</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="1" hours="21000" mean-life="27242">
      <pooled shape="4.0395" mtbf="28787.3" error="0.498027"/>
    </failure-count>
    <register>
      <figures tag="" class="Fan" quantity="1" running-hours="4200" points="2" failures="1" years-counted="5" failure-cost="2500" failure-downtime="5" planned-cost="1500" planned-downtime="0" loss="0" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="C"/>
      <column name="Description" value="Hall supply fan"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="M-201" class="Motor">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="47307.4" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>24</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>32000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>11000</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>4000</loss-per-hour>
    <planned-loss-per-hour>4000</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="1" hours="42000" mean-life="47307.4">
      <pooled shape="4.0395" mtbf="48621.3" error="0.653525"/>
    </failure-count>
    <register>
      <figures tag="" class="Motor" quantity="1" running-hours="8400" points="2" failures="1" years-counted="5" failure-cost="32000" failure-downtime="24" planned-cost="11000" planned-downtime="0" loss="4000" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="A"/>
      <column name="Description" value="Refiner motor"/>
      <column name="Area" value="Stock preparation"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="M-202" class="Motor">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="59018.6" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>4</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2800</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>1600</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>0</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="0" hours="42000" mean-life="59018.6">
      <pooled shape="4.0395" mtbf="48621.3" error="0.653525"/>
    </failure-count>
    <register>
      <figures tag="" class="Motor" quantity="1" running-hours="8400" points="2" failures="0" years-counted="5" failure-cost="2800" failure-downtime="4" planned-cost="1600" planned-downtime="0" loss="0" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="C"/>
      <column name="Description" value="Agitator motor"/>
      <column name="Area" value="Stock preparation"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="M-301" class="Motor">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="44926.2" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>10</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>12000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>5000</extra-cost>
    </scheduled>
    <running-hours-per-year>6000</running-hours-per-year>
    <loss-per-hour>1500</loss-per-hour>
    <planned-loss-per-hour>1500</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="1" hours="30000" mean-life="44926.2">
      <pooled shape="4.0395" mtbf="48621.3" error="0.653525"/>
    </failure-count>
    <register>
      <figures tag="" class="Motor" quantity="1" running-hours="6000" points="2" failures="1" years-counted="5" failure-cost="12000" failure-downtime="10" planned-cost="5000" planned-downtime="0" loss="1500" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="B"/>
      <column name="Description" value="Winder motor"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="G-201" class="Gearbox">
    <approach>fixed-interval</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="24242.2" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>30000</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>20</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>24000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>9500</extra-cost>
    </scheduled>
    <running-hours-per-year>6000</running-hours-per-year>
    <loss-per-hour>1500</loss-per-hour>
    <planned-loss-per-hour>1500</planned-loss-per-hour>
    <points>4</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="2" hours="30000" mean-life="24242.2">
      <pooled shape="4.0395" mtbf="28818.1" error="0.595625"/>
    </failure-count>
    <register>
      <figures tag="" class="Gearbox" quantity="1" running-hours="6000" points="4" failures="2" years-counted="5" failure-cost="24000" failure-downtime="20" planned-cost="9500" planned-downtime="0" loss="1500" task="Overhaul" interval="30000" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="B"/>
      <column name="Description" value="Pulper gearbox"/>
      <column name="Area" value="Stock preparation"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="G-301" class="Gearbox">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="31433.8" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>30</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>45000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>16000</extra-cost>
    </scheduled>
    <running-hours-per-year>8400</running-hours-per-year>
    <loss-per-hour>4000</loss-per-hour>
    <planned-loss-per-hour>4000</planned-loss-per-hour>
    <points>4</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="1" hours="42000" mean-life="31433.8">
      <pooled shape="4.0395" mtbf="28818.1" error="0.595625"/>
    </failure-count>
    <register>
      <figures tag="" class="Gearbox" quantity="1" running-hours="8400" points="4" failures="1" years-counted="5" failure-cost="45000" failure-downtime="30" planned-cost="16000" planned-downtime="0" loss="4000" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="A"/>
      <column name="Description" value="Press drive gearbox"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <lru name="G-302" class="Gearbox">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="32531.4" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>0</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>0</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>4000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>0</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2400</extra-cost>
    </scheduled>
    <running-hours-per-year>3000</running-hours-per-year>
    <loss-per-hour>0</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
    <failure-count failures="0" hours="15000" mean-life="32531.4">
      <pooled shape="4.0395" mtbf="28818.1" error="0.595625"/>
    </failure-count>
    <register>
      <figures tag="" class="Gearbox" quantity="1" running-hours="3000" points="2" failures="0" years-counted="5" failure-cost="4000" failure-downtime="6" planned-cost="2400" planned-downtime="0" loss="0" task="" task-required="false">
        <techniques></techniques>
      </figures>
      <assumed></assumed>
      <column name="Criticality" value="C"/>
      <column name="Description" value="Conveyor gearbox"/>
      <column name="Area" value="Machine"/>
    </register>
    <shape-assumed>true</shape-assumed>
  </lru>
  <plan budgets="25000"/>
</phmroi>
