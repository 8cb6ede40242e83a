<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Cooling pumps, a year after fitting sensors (illustrative figures)" noun="plant">
  <solution monte-carlo="true" samples="1000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>0</socket-cost>
    <annual-infrastructure-cost>0</annual-infrastructure-cost>
    <operational-hours-per-year>8000</operational-hours-per-year>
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
  </system>
  <class name="Pump">
    <mode name="Bearing">
      <share>0.5</share>
      <extra-cost>4000</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Seal">
      <share>0.3</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
    <mode name="Impeller">
      <share>0.2</share>
      <extra-cost>0</extra-cost>
      <extra-time>0</extra-time>
    </mode>
  </class>
  <technique name="Wireless vibration">
    <rounds-per-year>0</rounds-per-year>
    <round-cost>0</round-cost>
    <round-detection>1</round-detection>
    <install-cost>900</install-cost>
    <yearly-cost>420</yearly-cost>
    <setup-cost>6000</setup-cost>
    <setup-yearly-cost>0</setup-yearly-cost>
    <false-alarms-per-year>0.1</false-alarms-per-year>
    <false-alarm-cost>400</false-alarm-cost>
    <evidence>5</evidence>
    <sees mode="Bearing">
      <coverage>0.8</coverage>
      <warning-time>1200</warning-time>
    </sees>
    <sees mode="Impeller">
      <coverage>0.5</coverage>
      <warning-time>800</warning-time>
    </sees>
  </technique>
  <lru name="Cooling pumps" class="Pump">
    <approach>unscheduled</approach>
    <quantity>10</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="15000" location="0"/>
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
      <extra-cost>9000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>8</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>3500</extra-cost>
    </scheduled>
    <loss-per-hour>200</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
  </lru>
  <lru name="Feed pumps" class="Pump">
    <approach>unscheduled</approach>
    <quantity>4</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="19000" location="0"/>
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
      <extra-cost>9000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>8</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>3500</extra-cost>
    </scheduled>
    <loss-per-hour>1500</loss-per-hour>
    <planned-loss-per-hour>0</planned-loss-per-hour>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
  </lru>
  <lru name="Drain pumps" class="Pump">
    <approach>unscheduled</approach>
    <quantity>6</quantity>
    <base-cost>0</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <exponential mean="40000" location="0"/>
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
      <extra-cost>3000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>8</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>2000</extra-cost>
    </scheduled>
    <points>2</points>
    <standby>running</standby>
    <takeover-failure>0</takeover-failure>
  </lru>
  <option name="Today" optimize=""/>
  <option name="Sensors on the main pumps" optimize="">
    <set input="lru.Cooling pumps.techniques">Wireless vibration</set>
    <set input="lru.Feed pumps.techniques">Wireless vibration</set>
  </option>
  <studies>
    <doubt draws="50"/>
  </studies>
  <review from="2025-01-01" to="2025-12-31">
    <entry date="2025-02-11" asset="Cooling pumps" outcome="Caught" mode="Bearing" cost="3900"/>
    <entry date="2025-03-27" asset="Cooling pumps" outcome="False alarm"/>
    <entry date="2025-05-06" asset="Cooling pumps" outcome="Missed" mode="Seal" cost="11200"/>
    <entry date="2025-06-18" asset="Feed pumps" outcome="Caught" mode="Bearing" cost="3200"/>
    <entry date="2025-08-30" asset="Cooling pumps" outcome="False alarm"/>
    <entry date="2025-10-14" asset="Cooling pumps" outcome="Missed" mode="Bearing" cost="14800"/>
    <entry date="2025-11-21" asset="Cooling pumps" outcome="Caught" mode="Impeller"/>
    <forecast name="Sensors on the main pumps" date="2024-11-18" release="1.0.0" whole="Cooling pumps and Feed pumps" systems="1" npv="300001.083299138" fallback="the best care without it">
      <years>0.5 1 1.5 2 3 5 10</years>
      <watcher name="Wireless vibration" coverage="0.7142857142857143" evidence="5" setup="6000" setup-yearly="0"/>
      <asset name="Cooling pumps" lru="Cooling pumps" start-year="1" planned-cost="3500">
        <savings>15197.8 32103.6 49098.7 66212.4 100028 168274 338616</savings>
        <forgone>0 0 0 0 0 0 0</forgone>
        <faults name="Bearing" failure-cost="17800" missed="0.326531 0.612143 0.899679 1.18894 1.75982 2.90987 5.7615">
          <claim name="Wireless vibration" coverage="0.8" caught="1.3194 2.4031 3.49765 4.58369 6.75876 11.1164 21.9888"/>
        </faults>
        <faults name="Seal" failure-cost="13800" missed="0.828388 1.65263 2.47326 3.30139 4.94749 8.25959 16.5027"/>
        <faults name="Impeller" failure-cost="13800" missed="0.286966 0.564086 0.841282 1.12177 1.6815 2.78874 5.58125">
          <claim name="Wireless vibration" coverage="0.5" caught="0.304335 0.577701 0.848907 1.12164 1.66197 2.75299 5.46909"/>
        </faults>
        <watch name="Wireless vibration" new="true" install="18000" yearly="8400" false-alarms="1" alarm-cost="400"/>
        <before name="Cooling pumps" class="Pump">
          <approach>unscheduled</approach>
          <quantity>10</quantity>
          <base-cost>0</base-cost>
          <phm-cost>0</phm-cost>
          <non-recurring-cost>0</non-recurring-cost>
          <time-to-failure>
            <exponential mean="15000" location="0"/>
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
            <extra-cost>9000</extra-cost>
          </unscheduled>
          <scheduled>
            <time-to-repair>0</time-to-repair>
            <time-to-replace>8</time-to-replace>
            <repair-materials-cost>0</repair-materials-cost>
            <replacement-fraction>1</replacement-fraction>
            <visit-cost>0</visit-cost>
            <extra-cost>3500</extra-cost>
          </scheduled>
          <loss-per-hour>200</loss-per-hour>
          <planned-loss-per-hour>0</planned-loss-per-hour>
          <points>2</points>
          <standby>running</standby>
          <takeover-failure>0</takeover-failure>
        </before>
        <approved name="Cooling pumps" class="Pump">
          <approach>unscheduled</approach>
          <quantity>10</quantity>
          <base-cost>0</base-cost>
          <phm-cost>0</phm-cost>
          <non-recurring-cost>0</non-recurring-cost>
          <time-to-failure>
            <exponential mean="15000" location="0"/>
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
            <extra-cost>9000</extra-cost>
          </unscheduled>
          <scheduled>
            <time-to-repair>0</time-to-repair>
            <time-to-replace>8</time-to-replace>
            <repair-materials-cost>0</repair-materials-cost>
            <replacement-fraction>1</replacement-fraction>
            <visit-cost>0</visit-cost>
            <extra-cost>3500</extra-cost>
          </scheduled>
          <loss-per-hour>200</loss-per-hour>
          <planned-loss-per-hour>0</planned-loss-per-hour>
          <techniques>Wireless vibration</techniques>
          <points>2</points>
          <standby>running</standby>
          <takeover-failure>0</takeover-failure>
        </approved>
      </asset>
      <asset name="Feed pumps" lru="Feed pumps" start-year="1" planned-cost="3500">
        <savings>12417.1 25521 39106.6 52394.9 79096.4 132287 265460</savings>
        <forgone>0 0 0 0 0 0 0</forgone>
        <faults name="Bearing" failure-cost="37000" missed="0.102049 0.190318 0.278391 0.36995 0.548586 0.900817 1.79525">
          <claim name="Wireless vibration" coverage="0.8" caught="0.419689 0.763376 1.10494 1.45006 2.13515 3.5121 6.94966"/>
        </faults>
        <faults name="Seal" failure-cost="33000" missed="0.259742 0.517991 0.778304 1.03857 1.55305 2.58823 5.17185"/>
        <faults name="Impeller" failure-cost="33000" missed="0.0917668 0.181066 0.268679 0.355841 0.530385 0.883169 1.75182">
          <claim name="Wireless vibration" coverage="0.5" caught="0.0954971 0.180111 0.267474 0.353576 0.524151 0.871007 1.72972"/>
        </faults>
        <watch name="Wireless vibration" new="true" install="7200" yearly="3360" false-alarms="0.4" alarm-cost="400"/>
        <before name="Feed pumps" class="Pump">
          <approach>unscheduled</approach>
          <quantity>4</quantity>
          <base-cost>0</base-cost>
          <phm-cost>0</phm-cost>
          <non-recurring-cost>0</non-recurring-cost>
          <time-to-failure>
            <exponential mean="19000" location="0"/>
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
            <extra-cost>9000</extra-cost>
          </unscheduled>
          <scheduled>
            <time-to-repair>0</time-to-repair>
            <time-to-replace>8</time-to-replace>
            <repair-materials-cost>0</repair-materials-cost>
            <replacement-fraction>1</replacement-fraction>
            <visit-cost>0</visit-cost>
            <extra-cost>3500</extra-cost>
          </scheduled>
          <loss-per-hour>1500</loss-per-hour>
          <planned-loss-per-hour>0</planned-loss-per-hour>
          <points>2</points>
          <standby>running</standby>
          <takeover-failure>0</takeover-failure>
        </before>
        <approved name="Feed pumps" class="Pump">
          <approach>unscheduled</approach>
          <quantity>4</quantity>
          <base-cost>0</base-cost>
          <phm-cost>0</phm-cost>
          <non-recurring-cost>0</non-recurring-cost>
          <time-to-failure>
            <exponential mean="19000" location="0"/>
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
            <extra-cost>9000</extra-cost>
          </unscheduled>
          <scheduled>
            <time-to-repair>0</time-to-repair>
            <time-to-replace>8</time-to-replace>
            <repair-materials-cost>0</repair-materials-cost>
            <replacement-fraction>1</replacement-fraction>
            <visit-cost>0</visit-cost>
            <extra-cost>3500</extra-cost>
          </scheduled>
          <loss-per-hour>1500</loss-per-hour>
          <planned-loss-per-hour>0</planned-loss-per-hour>
          <techniques>Wireless vibration</techniques>
          <points>2</points>
          <standby>running</standby>
          <takeover-failure>0</takeover-failure>
        </approved>
      </asset>
      <solution monte-carlo="true" samples="4000" seed="1" discount-rate="0.08" escalation-rate="0" base-year="0" baseline="unscheduled"/>
      <system>
        <socket-cost>0</socket-cost>
        <annual-infrastructure-cost>0</annual-infrastructure-cost>
        <operational-hours-per-year>8000</operational-hours-per-year>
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
      </system>
      <class name="Pump">
        <mode name="Bearing">
          <share>0.5</share>
          <extra-cost>4000</extra-cost>
          <extra-time>0</extra-time>
        </mode>
        <mode name="Seal">
          <share>0.3</share>
          <extra-cost>0</extra-cost>
          <extra-time>0</extra-time>
        </mode>
        <mode name="Impeller">
          <share>0.2</share>
          <extra-cost>0</extra-cost>
          <extra-time>0</extra-time>
        </mode>
      </class>
      <technique name="Wireless vibration">
        <rounds-per-year>0</rounds-per-year>
        <round-cost>0</round-cost>
        <round-detection>1</round-detection>
        <install-cost>900</install-cost>
        <yearly-cost>420</yearly-cost>
        <setup-cost>6000</setup-cost>
        <setup-yearly-cost>0</setup-yearly-cost>
        <false-alarms-per-year>0.1</false-alarms-per-year>
        <false-alarm-cost>400</false-alarm-cost>
        <evidence>5</evidence>
        <sees mode="Bearing">
          <coverage>0.8</coverage>
          <warning-time>1200</warning-time>
        </sees>
        <sees mode="Impeller">
          <coverage>0.5</coverage>
          <warning-time>800</warning-time>
        </sees>
      </technique>
    </forecast>
  </review>
</phmroi>
