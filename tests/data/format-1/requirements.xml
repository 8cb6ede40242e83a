<?xml version='1.0' encoding='UTF-8'?>
<phmroi version="1" title="A component that fails every 250 flying hours">
  <solution monte-carlo="true" samples="10000" seed="1" discount-rate="0" base-year="0" baseline="unscheduled"/>
  <requirements>
    <failure-probability>0.004</failure-probability>
    <failure-probability-variance>3.63e-08</failure-probability-variance>
    <remaining-flying-hours>100000</remaining-flying-hours>
    <cost-reduction>0.15</cost-reduction>
    <time-reduction>0.4</time-reduction>
    <cost-confidence>0.95</cost-confidence>
    <time-confidence>0.95</time-confidence>
    <judge-by>exact</judge-by>
    <long-term>
      <cost-variance>295</cost-variance>
      <time>1.35</time>
      <time-variance>0.0009</time-variance>
    </long-term>
    <short-term>
      <cost-variance>188</cost-variance>
      <time>1.35</time>
      <time-variance>0.0009</time-variance>
    </short-term>
    <diagnosed>
      <cost-variance>186</cost-variance>
      <time>1.35</time>
      <time-variance>0.00316</time-variance>
    </diagnosed>
    <missed>
      <cost-variance>310</cost-variance>
      <time>3.375</time>
      <time-variance>0.00646</time-variance>
    </missed>
    <false-alarm>
      <cost-variance>30.3</cost-variance>
      <time>2</time>
      <time-variance>0.00227</time-variance>
    </false-alarm>
    <parts>
      <scheduled-component>525</scheduled-component>
      <scheduled-component-variance>0</scheduled-component-variance>
      <unscheduled-component>628.9</unscheduled-component>
      <unscheduled-component-variance>0</unscheduled-component-variance>
      <false-alarm-component>65</false-alarm-component>
      <false-alarm-component-variance>0</false-alarm-component-variance>
      <scheduled-labour>90</scheduled-labour>
      <scheduled-labour-variance>0</scheduled-labour-variance>
      <unscheduled-labour>132.5</unscheduled-labour>
      <unscheduled-labour-variance>0</unscheduled-labour-variance>
      <long-term-life-lost>68.5</long-term-life-lost>
      <long-term-life-lost-variance>0</long-term-life-lost-variance>
      <short-term-life-lost>12.2</short-term-life-lost>
      <short-term-life-lost-variance>0</short-term-life-lost-variance>
      <secondary-damage>127.8</secondary-damage>
      <secondary-damage-variance>0</secondary-damage-variance>
      <flight-test>0</flight-test>
      <flight-test-variance>0</flight-test-variance>
      <compensation>0</compensation>
      <compensation-variance>0</compensation-variance>
      <lost-income>0</lost-income>
      <lost-income-variance>0</lost-income-variance>
      <repair-time>2</repair-time>
      <repair-time-variance>0</repair-time-variance>
      <detection-time>2</detection-time>
      <detection-time-variance>0</detection-time-variance>
      <localization-time>0.25</localization-time>
      <localization-time-variance>0</localization-time-variance>
      <parts-warranty>0</parts-warranty>
      <labour-warranty>0</labour-warranty>
    </parts>
    <tool name="Wear trend">
      <long-term-miss>0.15</long-term-miss>
      <long-term-miss-variance>0.004</long-term-miss-variance>
      <short-term-miss-variance>0</short-term-miss-variance>
      <false-negative-variance>0</false-negative-variance>
      <false-alarm>0</false-alarm>
      <false-alarm-variance>0</false-alarm-variance>
    </tool>
    <tool name="Vibration alert">
      <long-term-miss-variance>0</long-term-miss-variance>
      <short-term-miss>0.3</short-term-miss>
      <short-term-miss-variance>0.002</short-term-miss-variance>
      <false-negative-variance>0</false-negative-variance>
      <false-alarm>0</false-alarm>
      <false-alarm-variance>0</false-alarm-variance>
    </tool>
    <tool name="Built-in test">
      <long-term-miss-variance>0</long-term-miss-variance>
      <short-term-miss-variance>0</short-term-miss-variance>
      <false-negative>0.01</false-negative>
      <false-negative-variance>1e-05</false-negative-variance>
      <false-alarm>5e-05</false-alarm>
      <false-alarm-variance>1e-10</false-alarm-variance>
    </tool>
    <tool name="Trend and test">
      <long-term-miss>0.5</long-term-miss>
      <long-term-miss-variance>0.004</long-term-miss-variance>
      <short-term-miss-variance>0</short-term-miss-variance>
      <false-negative>0.1</false-negative>
      <false-negative-variance>0.0001</false-negative-variance>
      <false-alarm>0.0002</false-alarm>
      <false-alarm-variance>1e-09</false-alarm-variance>
    </tool>
    <studies>
      <sweep input="requirements.failure-probability" low="0.002" high="0.004" points="3"/>
      <tornado percent="10" only="cost"/>
      <break-even input="requirements.failure-probability" target="1"/>
      <doubt draws="20">
        <range input="requirements.failure-probability" low="0.002" likely="0.003" high="0.004"/>
      </doubt>
    </studies>
  </requirements>
</phmroi>
