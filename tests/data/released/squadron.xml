<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Squadron of 12 aircraft (the costs are illustrative)">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <fleet samples="100" seed="1">
    <aircraft>12</aircraft>
    <years>15</years>
    <cases>both</cases>
    <sortie>
      <standby>
        <uniform low="12.5" high="37.5"/>
      </standby>
      <preparation>2</preparation>
      <taxi>0.394</taxi>
      <flight>3.97</flight>
      <landing>0.394</landing>
    </sortie>
    <maintenance>
      <inspection>
        <triangular low="0.333333" mode="0.5" high="0.75"/>
      </inspection>
      <replacement>
        <triangular low="1" mode="1.5" high="4"/>
      </replacement>
      <crews>INF</crews>
    </maintenance>
    <baseline>
      <preventive-cycle>400</preventive-cycle>
      <cycle-inspection>112</cycle-inspection>
      <routine-inspection>2.4</routine-inspection>
      <no-fault-found>0.02</no-fault-found>
    </baseline>
    <supply>
      <delivery>
        <lognormal mu="3.759629" sigma="0.472381"/>
      </delivery>
      <receipt>183</receipt>
      <one-by-one>true</one-by-one>
      <stock-level>1</stock-level>
      <reorder-point>0</reorder-point>
      <baseline-stock-level>4</baseline-stock-level>
      <baseline-reorder-point>2</baseline-reorder-point>
    </supply>
    <monitoring>
      <uncertainty-factor>20</uncertainty-factor>
      <sharpening-life>114</sharpening-life>
      <growth-factor>INF</growth-factor>
      <safety-factor>10</safety-factor>
      <lead-time-window>136</lead-time-window>
      <maintenance-window>18.4</maintenance-window>
      <false-alarm-limit>10000</false-alarm-limit>
      <sensor-service>24.6</sensor-service>
    </monitoring>
    <costs>
      <labour-rate>120</labour-rate>
      <holding-rate>0.2</holding-rate>
      <downtime-rate>150</downtime-rate>
      <aborted-sortie>2500</aborted-sortie>
      <phm-development>9000000</phm-development>
      <phm-installation>400000</phm-installation>
      <phm-support>600000</phm-support>
      <discount-rate>0.07</discount-rate>
      <idle-work-is-free>false</idle-work-is-free>
    </costs>
    <part name="A">
      <life>
        <exponential mean="502" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="B">
      <life>
        <exponential mean="280" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="C">
      <life>
        <exponential mean="775" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="D">
      <life>
        <exponential mean="750" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="E">
      <life>
        <exponential mean="763" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="F">
      <life>
        <exponential mean="364" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="G">
      <life>
        <exponential mean="441" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="H">
      <life>
        <exponential mean="829" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="I">
      <life>
        <exponential mean="769" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="J">
      <life>
        <exponential mean="941" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="K">
      <life>
        <exponential mean="778" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="L">
      <life>
        <exponential mean="363" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="M">
      <life>
        <exponential mean="272" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="N">
      <life>
        <exponential mean="642" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="O">
      <life>
        <exponential mean="696" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="P">
      <life>
        <exponential mean="268" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="Q">
      <life>
        <exponential mean="822" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="R">
      <life>
        <exponential mean="585" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="S">
      <life>
        <exponential mean="996" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="T">
      <life>
        <exponential mean="842" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>4000</price>
      <phm-price>200</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <words noun="aircraft" trip="sortie"/>
    <timeline first-day="360" days="14" part=""/>
    <stock-search target="0.93"/>
  </fleet>
</phmroi>
