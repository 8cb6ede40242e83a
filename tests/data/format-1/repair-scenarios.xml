<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="Three monitoring options and four repair routes">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0" base-year="0" baseline="unscheduled"/>
  <repair-scenarios>
    <view>maintainer</view>
    <failure-probability>8e-06</failure-probability>
    <vehicle-loss-probability>0</vehicle-loss-probability>
    <mission-loss-probability>0</mission-loss-probability>
    <mission-abort-probability>0</mission-abort-probability>
    <reduced-capability-probability>1</reduced-capability-probability>
    <repair-grounding-probability>0.35</repair-grounding-probability>
    <search-grounding-probability>0.35</search-grounding-probability>
    <check-grounding-probability>0.05</check-grounding-probability>
    <long-term-life-lost>5</long-term-life-lost>
    <short-term-life-lost>1</short-term-life-lost>
    <secondary-damage>30</secondary-damage>
    <flight-test>2</flight-test>
    <compensation>6</compensation>
    <lost-income>0</lost-income>
    <monitoring name="IVHM-1">
      <long-term-miss>1</long-term-miss>
      <short-term-miss>1</short-term-miss>
      <false-negative>1</false-negative>
      <false-alarm>0</false-alarm>
    </monitoring>
    <monitoring name="IVHM-2">
      <long-term-miss>1</long-term-miss>
      <short-term-miss>0.0001</short-term-miss>
      <false-negative>1e-05</false-negative>
      <false-alarm>1e-15</false-alarm>
    </monitoring>
    <monitoring name="IVHM-3">
      <long-term-miss>0.01</long-term-miss>
      <short-term-miss>0.0001</short-term-miss>
      <false-negative>1e-05</false-negative>
      <false-alarm>1e-15</false-alarm>
    </monitoring>
    <repair name="Repair-1">
      <scheduled-part>0</scheduled-part>
      <unscheduled-part>0</unscheduled-part>
      <false-alarm-part>0</false-alarm-part>
      <scheduled-labour>3</scheduled-labour>
      <unscheduled-labour>5</unscheduled-labour>
      <repair-time>2</repair-time>
      <detection-time>0</detection-time>
      <localization-time>0</localization-time>
      <check-out-time>3</check-out-time>
      <technical-delay>1</technical-delay>
      <administrative-delay>1</administrative-delay>
      <logistic-delay>1</logistic-delay>
      <no-stock-probability>0.05</no-stock-probability>
      <no-stock-delay>24</no-stock-delay>
      <workshop-shipping>2</workshop-shipping>
      <workshop-repair>20</workshop-repair>
      <workshop-labour>3</workshop-labour>
      <workshop-repair-time>7</workshop-repair-time>
      <workshop-detection-time>3</workshop-detection-time>
      <workshop-localization-time>0.5</workshop-localization-time>
    </repair>
    <repair name="Repair-2">
      <scheduled-part>0</scheduled-part>
      <unscheduled-part>0</unscheduled-part>
      <false-alarm-part>0</false-alarm-part>
      <scheduled-labour>3</scheduled-labour>
      <unscheduled-labour>5</unscheduled-labour>
      <repair-time>2</repair-time>
      <detection-time>0</detection-time>
      <localization-time>0</localization-time>
      <check-out-time>3</check-out-time>
      <technical-delay>1</technical-delay>
      <administrative-delay>1</administrative-delay>
      <logistic-delay>1</logistic-delay>
      <no-stock-probability>0.05</no-stock-probability>
      <no-stock-delay>24</no-stock-delay>
      <workshop-shipping>2</workshop-shipping>
      <workshop-repair>15</workshop-repair>
      <workshop-labour>2</workshop-labour>
      <workshop-repair-time>7</workshop-repair-time>
      <workshop-detection-time>3</workshop-detection-time>
      <workshop-localization-time>0.5</workshop-localization-time>
    </repair>
    <repair name="Repair-3">
      <scheduled-part>20</scheduled-part>
      <unscheduled-part>30</unscheduled-part>
      <false-alarm-part>20</false-alarm-part>
      <scheduled-labour>3</scheduled-labour>
      <unscheduled-labour>5</unscheduled-labour>
      <repair-time>10</repair-time>
      <detection-time>5</detection-time>
      <localization-time>1</localization-time>
      <check-out-time>3</check-out-time>
      <technical-delay>3</technical-delay>
      <administrative-delay>1</administrative-delay>
      <logistic-delay>1</logistic-delay>
      <no-stock-probability>0.1</no-stock-probability>
      <no-stock-delay>24</no-stock-delay>
      <workshop-shipping>0</workshop-shipping>
      <workshop-repair>0</workshop-repair>
      <workshop-labour>0</workshop-labour>
      <workshop-repair-time>0</workshop-repair-time>
      <workshop-detection-time>0</workshop-detection-time>
      <workshop-localization-time>0</workshop-localization-time>
    </repair>
    <repair name="Repair-4">
      <scheduled-part>20</scheduled-part>
      <unscheduled-part>30</unscheduled-part>
      <false-alarm-part>20</false-alarm-part>
      <scheduled-labour>2</scheduled-labour>
      <unscheduled-labour>4</unscheduled-labour>
      <repair-time>10</repair-time>
      <detection-time>5</detection-time>
      <localization-time>1</localization-time>
      <check-out-time>3</check-out-time>
      <technical-delay>3</technical-delay>
      <administrative-delay>1.5</administrative-delay>
      <logistic-delay>1</logistic-delay>
      <no-stock-probability>0.1</no-stock-probability>
      <no-stock-delay>24</no-stock-delay>
      <workshop-shipping>0</workshop-shipping>
      <workshop-repair>0</workshop-repair>
      <workshop-labour>0</workshop-labour>
      <workshop-repair-time>0</workshop-repair-time>
      <workshop-detection-time>0</workshop-detection-time>
      <workshop-localization-time>0</workshop-localization-time>
    </repair>
    <studies>
      <sweep input="repair-scenarios.failure-probability" low="4e-06" high="8e-06" points="3"/>
      <tornado percent="10" only="cost"/>
      <break-even input="repair-scenarios.failure-probability" target="1"/>
      <doubt draws="20">
        <range input="repair-scenarios.failure-probability" low="4e-06" likely="6e-06" high="8e-06"/>
      </doubt>
    </studies>
  </repair-scenarios>
</phmroi>
