<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="City buses, part by part (all values are illustrative)" noun="bus">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0.05" escalation-rate="0" base-year="0" baseline="unscheduled"/>
  <fleet samples="100" seed="1">
    <aircraft>40</aircraft>
    <years>10</years>
    <cases>both</cases>
    <sortie>
      <standby>10</standby>
      <preparation>0</preparation>
      <taxi>0</taxi>
      <flight>14</flight>
      <landing>0</landing>
    </sortie>
    <maintenance>
      <inspection>1</inspection>
      <replacement>3</replacement>
      <crews>4</crews>
    </maintenance>
    <baseline>
      <preventive-cycle>INF</preventive-cycle>
      <cycle-inspection>0</cycle-inspection>
      <routine-inspection>0</routine-inspection>
      <no-fault-found>0</no-fault-found>
    </baseline>
    <supply>
      <delivery>120</delivery>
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
      <labour-rate>70</labour-rate>
      <holding-rate>0.15</holding-rate>
      <downtime-rate>40</downtime-rate>
      <aborted-sortie>900</aborted-sortie>
      <phm-development>120000</phm-development>
      <phm-installation>1500</phm-installation>
      <phm-support>20000</phm-support>
      <idle-work-is-free>true</idle-work-is-free>
    </costs>
    <part name="Gearbox">
      <life>
        <weibull shape="2.5" scale="22000" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>18000</price>
      <phm-price>400</phm-price>
      <replacement>16</replacement>
      <failure-cost>9000</failure-cost>
      <failure-time>12</failure-time>
      <initial-age>
        <uniform low="0" high="12000"/>
      </initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <warning-time>700</warning-time>
      <detection-probability>0.85</detection-probability>
      <false-alarms-per-year>0.25</false-alarms-per-year>
      <false-alarm-cost>300</false-alarm-cost>
      <delivery>1000</delivery>
      <baseline-stock-level>2</baseline-stock-level>
      <baseline-reorder-point>1</baseline-reorder-point>
      <stock-level>1</stock-level>
      <repair-share>0.4</repair-share>
      <repair-turnaround>700</repair-turnaround>
      <repair-cost>7000</repair-cost>
    </part>
    <part name="Air compressor">
      <life>
        <weibull shape="2" scale="12000" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>2400</price>
      <phm-price>100</phm-price>
      <replacement>5</replacement>
      <failure-cost>1500</failure-cost>
      <failure-time>3</failure-time>
      <initial-age>
        <uniform low="0" high="8000"/>
      </initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <warning-time>300</warning-time>
      <detection-probability>0.8</detection-probability>
      <false-alarms-per-year>0.25</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <delivery>340</delivery>
      <baseline-stock-level>3</baseline-stock-level>
      <baseline-reorder-point>2</baseline-reorder-point>
      <stock-level>1</stock-level>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="Door drive">
      <life>
        <weibull shape="1.6" scale="9000" location="0"/>
      </life>
      <quantity>2</quantity>
      <price>900</price>
      <phm-price>50</phm-price>
      <failure-cost>200</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>
        <uniform low="0" high="6000"/>
      </initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>true</monitored>
      <warning-time>150</warning-time>
      <detection-probability>0.7</detection-probability>
      <false-alarms-per-year>0.5</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <baseline-stock-level>3</baseline-stock-level>
      <baseline-reorder-point>2</baseline-reorder-point>
      <stock-level>2</stock-level>
      <reorder-point>1</reorder-point>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="Alternator">
      <life>
        <exponential mean="15000" location="0"/>
      </life>
      <quantity>1</quantity>
      <price>700</price>
      <phm-price>0</phm-price>
      <failure-cost>0</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>0</initial-age>
      <replacement-age>INF</replacement-age>
      <monitored>false</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <baseline-stock-level>2</baseline-stock-level>
      <baseline-reorder-point>1</baseline-reorder-point>
      <stock-level>2</stock-level>
      <reorder-point>1</reorder-point>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <part name="Brake pads">
      <life>
        <weibull shape="6" scale="2600" location="0"/>
      </life>
      <quantity>2</quantity>
      <price>150</price>
      <phm-price>0</phm-price>
      <replacement>1.5</replacement>
      <failure-cost>600</failure-cost>
      <failure-time>0</failure-time>
      <initial-age>
        <uniform low="0" high="1400"/>
      </initial-age>
      <replacement-age>1400</replacement-age>
      <monitored>false</monitored>
      <detection-probability>1</detection-probability>
      <false-alarms-per-year>0</false-alarms-per-year>
      <false-alarm-cost>0</false-alarm-cost>
      <baseline-stock-level>12</baseline-stock-level>
      <baseline-reorder-point>11</baseline-reorder-point>
      <stock-level>12</stock-level>
      <reorder-point>11</reorder-point>
      <repair-share>0</repair-share>
      <repair-turnaround>0</repair-turnaround>
      <repair-cost>0</repair-cost>
    </part>
    <stock-search target="0.99"/>
  </fleet>
</phmroi>
