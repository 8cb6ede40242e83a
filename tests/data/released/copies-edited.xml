<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Pumping stations (illustrative)" noun="station">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.05" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <system>
    <socket-cost>2500</socket-cost>
    <annual-infrastructure-cost>350</annual-infrastructure-cost>
    <operational-hours-per-year>4380</operational-hours-per-year>
    <support-life-years>10</support-life-years>
    <coincident-time>0</coincident-time>
    <coincident-basis>event</coincident-basis>
    <already-installed>false</already-installed>
    <residual-value>false</residual-value>
    <operational-profile>
      <hours-per-mission>0</hours-per-mission>
      <scheduled-value-per-hour>100</scheduled-value-per-hour>
      <before-mission>
        <percent>0</percent>
        <value-per-hour>0</value-per-hour>
      </before-mission>
      <during-mission>
        <percent>100</percent>
        <value-per-hour>250</value-per-hour>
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
      <systems>4</systems>
    </fleet-units>
  </system>
  <lru name="Pump">
    <approach>condition</approach>
    <quantity>3</quantity>
    <base-cost>8800</base-cost>
    <phm-cost>300</phm-cost>
    <non-recurring-cost>500</non-recurring-cost>
    <time-to-failure>
      <weibull shape="2.6" scale="15500" location="0"/>
    </time-to-failure>
    <random-failure-percent-per-year>0</random-failure-percent-per-year>
    <maintenance-interval>0</maintenance-interval>
    <prognostic-distance>0</prognostic-distance>
    <safety-margin>0</safety-margin>
    <sustainment-distribution>0</sustainment-distribution>
    <environmental-stress>0</environmental-stress>
    <false-alarm-fraction>0</false-alarm-fraction>
    <false-alarm-time>1</false-alarm-time>
    <restoration-factor>1</restoration-factor>
    <initial-age>0</initial-age>
    <warning-time>
      <triangular low="60" mode="200" high="500"/>
    </warning-time>
    <detection-probability>0.85</detection-probability>
    <false-alarms-per-year>0.5</false-alarms-per-year>
    <false-alarm-cost>200</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>24</lead-time>
    <unscheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>12</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>1000</visit-cost>
      <extra-cost>15000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>4</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>400</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
  </lru>
  <lru name="Cooling fan">
    <approach>unscheduled</approach>
    <quantity>1</quantity>
    <base-cost>1500</base-cost>
    <phm-cost>0</phm-cost>
    <non-recurring-cost>0</non-recurring-cost>
    <time-to-failure>
      <lognormal mu="9.1" sigma="0.35"/>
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
    <initial-age>2000</initial-age>
    <warning-time>0</warning-time>
    <detection-probability>1</detection-probability>
    <false-alarms-per-year>0</false-alarms-per-year>
    <false-alarm-cost>0</false-alarm-cost>
    <inspection-interval>0</inspection-interval>
    <inspection-cost>0</inspection-cost>
    <inspection-time>0</inspection-time>
    <lead-time>120</lead-time>
    <unscheduled>
      <time-to-repair>9</time-to-repair>
      <time-to-replace>6</time-to-replace>
      <repair-materials-cost>400</repair-materials-cost>
      <replacement-fraction>0.6</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>9000</extra-cost>
    </unscheduled>
    <scheduled>
      <time-to-repair>0</time-to-repair>
      <time-to-replace>2</time-to-replace>
      <repair-materials-cost>0</repair-materials-cost>
      <replacement-fraction>1</replacement-fraction>
      <visit-cost>0</visit-cost>
      <extra-cost>0</extra-cost>
    </scheduled>
  </lru>
  <option name="Today" optimize="">
    <set input="lru.Pump.approach">unscheduled</set>
  </option>
  <option name="Monitor the pumps" optimize=""/>
  <option name="Monitor the fan too" optimize="">
    <set input="lru.Cooling fan.approach">condition</set>
    <set input="lru.Cooling fan.warning-time">400</set>
    <set input="lru.Cooling fan.detection-probability">0.9</set>
    <set input="lru.Cooling fan.phm-cost">120</set>
  </option>
  <fault-tree top="System">
    <mission-length>84.2307692</mission-length>
    <missions>416</missions>
    <failure-cost>0</failure-cost>
    <hourly-value>410</hourly-value>
    <restoration-time>18</restoration-time>
    <degraded-share>0</degraded-share>
    <shared-cost>0</shared-cost>
    <use-project-rate>true</use-project-rate>
    <discount-rate>0</discount-rate>
    <hours-per-year>4380</hours-per-year>
    <samples>1000</samples>
    <seed>1</seed>
    <follows-system>true</follows-system>
    <gate name="System" kind="or">
      <input>Pump 1</input>
      <input>Pump 2</input>
      <input>Cooling fan</input>
    </gate>
    <component name="Pump 1">
      <life>
        <weibull shape="2.2" scale="14000" location="0"/>
      </life>
      <corrective-cost>31000</corrective-cost>
      <preventive-cost>9042.1</preventive-cost>
      <monitor-cost>3300</monitor-cost>
      <detection>0.75</detection>
      <repair-limit>0</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>457.55</monitor-yearly-cost>
      <false-alarms>0.5</false-alarms>
      <false-alarm-cost>300</false-alarm-cost>
      <copied-from lru="Pump"/>
    </component>
    <component name="Pump 2">
      <life>
        <weibull shape="1.5" scale="11000" location="0"/>
      </life>
      <corrective-cost>24000</corrective-cost>
      <preventive-cost>9042.1</preventive-cost>
      <monitor-cost>3300</monitor-cost>
      <detection>0.75</detection>
      <repair-limit>0</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>457.55</monitor-yearly-cost>
      <false-alarms>0.5</false-alarms>
      <false-alarm-cost>300</false-alarm-cost>
      <copied-from lru="Pump"/>
    </component>
    <component name="Cooling fan">
      <life>
        <lognormal mu="9.1" sigma="0.35"/>
      </life>
      <corrective-cost>20860</corrective-cost>
      <preventive-cost>1858.12</preventive-cost>
      <monitor-cost>2620</monitor-cost>
      <detection>0.55</detection>
      <repair-limit>0</repair-limit>
      <probability>0</probability>
      <start-failure>0</start-failure>
      <monitor-yearly-cost>404.88</monitor-yearly-cost>
      <false-alarms>0</false-alarms>
      <false-alarm-cost>0</false-alarm-cost>
      <copied-from lru="Cooling fan" option="Monitor the fan too"/>
    </component>
    <strategy name="Library monitors">
      <monitor>Pump 1</monitor>
      <monitor>Pump 2</monitor>
      <monitor>Cooling fan</monitor>
    </strategy>
  </fault-tree>
  <fleet samples="100" seed="1">
    <aircraft>6</aircraft>
    <years>8</years>
    <cases>both</cases>
    <sortie>
      <standby>12</standby>
      <preparation>0</preparation>
      <taxi>0</taxi>
      <flight>12</flight>
      <landing>0</landing>
    </sortie>
    <maintenance>
      <inspection>0</inspection>
      <replacement>0</replacement>
      <crews>INF</crews>
    </maintenance>
    <baseline>
      <preventive-cycle>INF</preventive-cycle>
      <cycle-inspection>0</cycle-inspection>
      <routine-inspection>0</routine-inspection>
      <no-fault-found>0</no-fault-found>
    </baseline>
    <supply>
      <delivery>0</delivery>
      <receipt>0</receipt>
      <one-by-one>false</one-by-one>
      <stock-level>0</stock-level>
      <reorder-point>0</reorder-point>
      <baseline-stock-level>0</baseline-stock-level>
      <baseline-reorder-point>0</baseline-reorder-point>
    </supply>
    <monitoring>
      <uncertainty-factor>0</uncertainty-factor>
      <sharpening-life>0</sharpening-life>
      <growth-factor>INF</growth-factor>
      <safety-factor>0</safety-factor>
      <lead-time-window>0</lead-time-window>
      <maintenance-window>0</maintenance-window>
      <false-alarm-limit>INF</false-alarm-limit>
      <sensor-service>0</sensor-service>
    </monitoring>
    <costs>
      <labour-rate>0</labour-rate>
      <holding-rate>0</holding-rate>
      <downtime-rate>100</downtime-rate>
      <aborted-sortie>0</aborted-sortie>
      <phm-development>4000</phm-development>
      <phm-installation>7500</phm-installation>
      <phm-support>4200</phm-support>
      <idle-work-is-free>false</idle-work-is-free>
    </costs>
    <follows-system>true</follows-system>
    <part name="Pump">
      <life>
        <weibull shape="2.2" scale="14000" location="0"/>
      </life>
      <quantity>2</quantity>
      <price>9100</price>
      <phm-price>300</phm-price>
      <replacement>4</replacement>
      <failure-cost>21000</failure-cost>
      <failure-time>8</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <warning-time>
        <triangular low="60" mode="200" high="500"/>
      </warning-time>
      <detection-probability>0.75</detection-probability>
      <false-alarms-per-year>0.5</false-alarms-per-year>
      <false-alarm-cost>300</false-alarm-cost>
      <delivery>24</delivery>
      <stock-level>1</stock-level>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
      <copied-from lru="Pump"/>
    </part>
    <part name="Fan, north side">
      <life>
        <lognormal mu="9.1" sigma="0.35"/>
      </life>
      <quantity>1</quantity>
      <price>1500</price>
      <phm-price>120</phm-price>
      <replacement>2</replacement>
      <failure-cost>20440</failure-cost>
      <failure-time>5.2</failure-time>
      <initial-age>2000</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <warning-time>250</warning-time>
      <detection-probability>0.9</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <delivery>72</delivery>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
      <copied-from lru="Cooling fan" option="Monitor the fan too"/>
    </part>
  </fleet>
  <requirements>
    <time-to-failure>
      <weibull shape="2.2" scale="14000" location="0"/>
    </time-to-failure>
    <systems>9</systems>
    <quantity>2</quantity>
    <hours-per-year>4380</hours-per-year>
    <years>8</years>
    <downtime-cost>250</downtime-cost>
    <planned-downtime-cost>100</planned-downtime-cost>
    <copied-from lru="Pump"/>
    <failure-probability-variance>0</failure-probability-variance>
    <cost-reduction>0</cost-reduction>
    <time-reduction>0</time-reduction>
    <cost-confidence>0.95</cost-confidence>
    <time-confidence>0.95</time-confidence>
    <judge-by>exact</judge-by>
    <long-term>
      <time>4</time>
      <time-variance>0</time-variance>
    </long-term>
    <short-term>
      <cost>8400</cost>
      <time>28</time>
      <time-variance>0</time-variance>
    </short-term>
    <diagnosed>
      <cost>24000</cost>
      <time>36</time>
      <time-variance>0</time-variance>
    </diagnosed>
    <missed>
      <cost>27500</cost>
      <time>36</time>
      <time-variance>0</time-variance>
    </missed>
    <false-alarm>
      <cost>300</cost>
      <time>0</time>
      <time-variance>0</time-variance>
    </false-alarm>
    <parts>
      <scheduled-component>8400</scheduled-component>
      <scheduled-component-variance>0</scheduled-component-variance>
      <unscheduled-component>0</unscheduled-component>
      <unscheduled-component-variance>0</unscheduled-component-variance>
      <false-alarm-component>0</false-alarm-component>
      <false-alarm-component-variance>0</false-alarm-component-variance>
      <scheduled-labour>0</scheduled-labour>
      <scheduled-labour-variance>0</scheduled-labour-variance>
      <unscheduled-labour>0</unscheduled-labour>
      <unscheduled-labour-variance>0</unscheduled-labour-variance>
      <long-term-life-lost>293.29</long-term-life-lost>
      <long-term-life-lost-variance>0</long-term-life-lost-variance>
      <short-term-life-lost>0</short-term-life-lost>
      <short-term-life-lost-variance>0</short-term-life-lost-variance>
      <secondary-damage>0</secondary-damage>
      <secondary-damage-variance>0</secondary-damage-variance>
      <flight-test>0</flight-test>
      <flight-test-variance>0</flight-test-variance>
      <compensation>0</compensation>
      <compensation-variance>0</compensation-variance>
      <lost-income>0</lost-income>
      <lost-income-variance>0</lost-income-variance>
      <repair-time>0</repair-time>
      <repair-time-variance>0</repair-time-variance>
      <detection-time>0</detection-time>
      <detection-time-variance>0</detection-time-variance>
      <localization-time>0</localization-time>
      <localization-time-variance>0</localization-time-variance>
      <parts-warranty>0</parts-warranty>
      <labour-warranty>0</labour-warranty>
    </parts>
    <tool name="Pump monitor">
      <long-term-miss>0.25</long-term-miss>
      <false-alarm>0</false-alarm>
      <false-alarms-per-year>0.5</false-alarms-per-year>
      <price>3300</price>
      <setup-cost>4000</setup-cost>
      <yearly-cost>457.55</yearly-cost>
      <copied-from lru="Pump"/>
      <long-term-miss-variance>0</long-term-miss-variance>
      <short-term-miss-variance>0</short-term-miss-variance>
      <false-negative-variance>0</false-negative-variance>
      <false-alarm-variance>0</false-alarm-variance>
    </tool>
  </requirements>
  <repair-scenarios>
    <time-to-failure>
      <lognormal mu="9.1" sigma="0.35"/>
    </time-to-failure>
    <systems>4</systems>
    <quantity>1</quantity>
    <hours-per-year>4380</hours-per-year>
    <years>8</years>
    <downtime-cost>250</downtime-cost>
    <planned-downtime-cost>100</planned-downtime-cost>
    <copied-from lru="Cooling fan" option="Monitor the fan too"/>
    <view>both</view>
    <costing>corrected</costing>
    <vehicle-loss-probability>0</vehicle-loss-probability>
    <mission-loss-probability>1</mission-loss-probability>
    <mission-abort-probability>0</mission-abort-probability>
    <reduced-capability-probability>0</reduced-capability-probability>
    <repair-grounding-probability>1</repair-grounding-probability>
    <search-grounding-probability>1</search-grounding-probability>
    <check-grounding-probability>0</check-grounding-probability>
    <long-term-life-lost>178.81</long-term-life-lost>
    <short-term-life-lost>0</short-term-life-lost>
    <secondary-damage>7200</secondary-damage>
    <flight-test>0</flight-test>
    <compensation>0</compensation>
    <lost-income>0</lost-income>
    <monitoring name="No monitoring">
      <long-term-miss>1</long-term-miss>
      <short-term-miss>1</short-term-miss>
      <false-negative>1</false-negative>
      <false-alarm>0</false-alarm>
    </monitoring>
    <monitoring name="Monitor the fan too">
      <long-term-miss>0.1</long-term-miss>
      <short-term-miss>1</short-term-miss>
      <false-negative>1</false-negative>
      <false-alarm>0</false-alarm>
      <false-alarms-per-year>0</false-alarms-per-year>
      <price>2620</price>
      <setup-cost>0</setup-cost>
      <yearly-cost>520</yearly-cost>
      <copied-from lru="Cooling fan" option="Monitor the fan too"/>
    </monitoring>
    <repair name="Replace">
      <scheduled-part>1500</scheduled-part>
      <unscheduled-part>1060</unscheduled-part>
      <false-alarm-part>0</false-alarm-part>
      <scheduled-labour>0</scheduled-labour>
      <unscheduled-labour>0</unscheduled-labour>
      <repair-time>11</repair-time>
      <detection-time>0</detection-time>
      <localization-time>0</localization-time>
      <check-out-time>0</check-out-time>
      <technical-delay>0</technical-delay>
      <administrative-delay>0</administrative-delay>
      <logistic-delay>0</logistic-delay>
      <planned-downtime>2</planned-downtime>
      <no-stock-probability>1</no-stock-probability>
      <no-stock-delay>72</no-stock-delay>
      <workshop-shipping>0</workshop-shipping>
      <workshop-repair>0</workshop-repair>
      <workshop-labour>0</workshop-labour>
      <workshop-repair-time>0</workshop-repair-time>
      <workshop-detection-time>0</workshop-detection-time>
      <workshop-localization-time>0</workshop-localization-time>
      <copied-from lru="Cooling fan" option="Monitor the fan too"/>
    </repair>
  </repair-scenarios>
</phmroi>
