"""The released results that were wrong, and have been corrected. All others must stay as they are.

A row is (file, command, key, reason). The first three are as a failing test prints them, and may
hold * for any text; a key covers all that is under it. Keep each as narrow as the correction, and
test the new value elsewhere against an answer that the code did not produce. For example:

    ("buses", "report*", "brief/irr_percent", "Savings were dated by rerunning shorter lives."),

Where the reason bounds the change, a fifth item gives that bound as a share of the released value,
and the figure is still tested to within it.
"""

CORRECTED_RESULTS = []

_LONG_RUN = "The rival's ages were the long run's best, and not those of the period at hand."
CORRECTED_RESULTS += [
    ("*", command, key, _LONG_RUN)
    for command, keys in {
        "*fault-tree*": ("best_without_phm", "saving_against_best*"),
        "*fleet*": ("best_without_phm", "*_against_best*", "roi_at_equal_hours", "rivals"),
    }.items()
    for key in keys
]

_SHORTER_RUNS = "Savings were spread evenly between the ends of shorter runs, and are now dated."
_FINER_DATES = "Costs are dated more finely within each month. No figure moves by over 0.2%."
CORRECTED_RESULTS += [
    ("own-rates", "report*--workspace f*", "brief/irr_percent", _SHORTER_RUNS),
    ("own-rates", "report*--workspace requirements", "brief/irr_percent", _FINER_DATES, 0.002),
    ("requirements", "report*", "brief/irr_percent", _FINER_DATES, 0.002),
    ("wind-gearbox", "report*", "brief/irr_percent", _FINER_DATES, 0.002),
    *(
        (file, command, key, _FINER_DATES, 0.002)
        for file, command in (("*", "decide*"), ("wind-gearbox", "report*"))
        for key in ("irr", "irr_percent", "options/*/irr", "*cash_flow/*/undiscounted")
    ),
]

_CALCULATED = "An interval picked on a few noisy samples is now calculated, and then checked."
_BEST_FOR_THE_REST = "A monitor on some LRUs was not tried with the best care for the others."
_OF_THE_CHOICE = ("npv*", "fleet_npv*", "mean_life_cycle_cost*", "cash_flow", "irr*")
CORRECTED_RESULTS += [
    ("*", "roi*", "best_without_phm", _CALCULATED),
    ("*", "roi*", "saving_against_best*", _CALCULATED),
    ("*", "decide --all*", "options/Best fixed interval", _CALCULATED),
    ("options-full-names", "decide*", "options/Fan by age", _CALCULATED),
    *(
        ("options-short-names", "decide*", x, _CALCULATED)
        for x in (*_OF_THE_CHOICE, "options/Rounds", "options/Best age")
    ),
    *(
        ("*", "decide --all*", key, _BEST_FOR_THE_REST)
        for key in (*_OF_THE_CHOICE, "recommended", "*outlay", "payback_year", "roi")
    ),
]

_UNSEEN = "Compare's noise made no allowance for failures too rare to be drawn, as Decide's does."
CORRECTED_RESULTS += [("*", "compare*", "lrus/*/ranking/*/noise", _UNSEEN)]

_FREE_MONITOR = "Compare chose a monitor that had no price, since its prices are in the options."
CORRECTED_RESULTS += [
    ("wind-gearbox", "compare*", key, _FREE_MONITOR)
    for key in (
        "best_approach",
        "lrus/*/best_approach",
        "mean_life_cycle_cost*",
        "mean_saving_on_entered*",
    )
]

_FLAT_TOP = "On a flat maximum, a quicker search rounds otherwise in the eighth digit."
CORRECTED_RESULTS += [
    ("field-data", "fit", f"fits/1/{name}", _FLAT_TOP, 1e-6)
    for name in ("shape", "scale", "location")
]

_ORDERED_AHEAD = "The brake pads' change at an age ordered its spare only on the day."
_BY_FAILURE = "An LRU's share of failures foreseen was taken as a chance for each reading."
_WITH_AGES = "Monitors were not set against fixed ages component by component."
_OF_A_SET = ("roi*", "net_benefit*", "cost_avoidance*", "benefit_cost_ratio*")
_OF_ITS_LIFE = ("mean_life_cycle_cost*", "system_failures*", "lost_hours*", "strategies")
CORRECTED_RESULTS += [
    *(
        ("copies-edited", "fault-tree lifetime*", key, _BY_FAILURE)
        for key in (*_OF_A_SET, *_OF_ITS_LIFE)
    ),
    ("copies", "fault-tree rank*", "conclusive", _WITH_AGES),
    *(("copies", "fault-tree rank*", key, _BY_FAILURE) for key in ("net_benefit*", "ranking")),
    *(
        ("copies", "fault-tree search*", key, _WITH_AGES)
        for key in (*_OF_A_SET, "investment", "search_net_benefit", "monitors")
    ),
    *(
        (file, "fault-tree lifetime*", "conclusive", _WITH_AGES)
        for file in ("copies-edited", "vessel")
    ),
]

# test_buses_without_ages.py pins all of these too, where the pads have no age.
_OF_MONEY = ("*cost*", "*saving*", "roi*", "mean_investment*")
_OF_TIME = ("*availability*", "*_hours*", "*_share*", "*mean_down_time*", "*mission_reliability*")
_OF_WAITS = ("*supply_wait*", "*/backorders", "*/waits*", "*/fill_rate", "*life_lost*")
CORRECTED_RESULTS += [
    ("buses", "fleet --samples 3", key, _ORDERED_AHEAD)
    for key in (*_OF_MONEY, *_OF_TIME, *_OF_WAITS)
]
