"""The released results that were wrong, and have been corrected. All others must stay as they are.

A row is (file, command, key, reason). The first three are as a failing test prints them, and may
hold * for any text; a key covers all that is under it. Keep each as narrow as the correction, and
test the new value elsewhere against an answer that the code did not produce. For example:

    ("buses", "report*", "brief/irr_percent", "Savings were dated by rerunning shorter lives."),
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
