"""The released results that were wrong, and have been corrected. All others must stay as they are.

A row is (file, command, key, reason). The first three are as a failing test prints them, and may
hold * for any text; a key covers all that is under it. Keep each as narrow as the correction, and
test the new value elsewhere against an answer that the code did not produce. For example:

    ("buses", "report*", "brief/irr_percent", "Savings were dated by rerunning shorter lives."),
"""

CORRECTED_RESULTS = []
