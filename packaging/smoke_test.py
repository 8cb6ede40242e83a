"""Try a built application as a user would get it: no Python, an empty folder, a read-only install.

python packaging/smoke_test.py dist/phmroi
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

WORKSPACES = "main", "fault-tree", "fleet", "requirements", "repair-scenarios"
NOBODY = 65534  # root ignores permissions, so as root the program is run as this user
IS_ROOT = hasattr(os, "geteuid") and os.geteuid() == 0


def check(passed: object, what: str) -> None:
    print(f"{'ok' if passed else 'FAILED'}: {what}", flush=True)
    if not passed:
        sys.exit(1)


class Install:
    def __init__(self, built: Path, scratch: Path) -> None:
        self.folder, self.work, home = scratch / "PHM ROI é", scratch / "empty", scratch / "home"
        shutil.copytree(built, self.folder, symlinks=True)
        self.set_writable(False)
        scratch.chmod(0o755)
        for each in (self.work, home):
            each.mkdir()
            each.chmod(0o777)
        kept = {k: v for k, v in os.environ.items() if k.upper() in ("SYSTEMROOT", "WINDIR")}
        places = ("HOME", "USERPROFILE", "LOCALAPPDATA", "TEMP", "TMP", "TMPDIR")
        places += ("WIN_PD_OVERRIDE_LOCAL_APPDATA",)  # platformdirs does not read LOCALAPPDATA
        self.environment = {**kept, **dict.fromkeys(places, str(home)), "PATH": str(self.work)}

    def set_writable(self, writable: bool) -> None:
        for path in (self.folder, *self.folder.rglob("*")):
            if not path.is_symlink():
                mode = path.stat().st_mode
                path.chmod(mode | 0o200 if writable else mode & ~0o222)

    def listing(self) -> set[Path]:
        return set(self.folder.rglob("*"))

    def run(self, *words: str, program: str = "phmroi", code: int = 0, **more: str) -> str:
        user: dict[str, Any] = {"user": NOBODY, "group": NOBODY} if IS_ROOT else {}
        done = subprocess.run(
            [self.folder / (program + ".exe" * (os.name == "nt")), *words],
            cwd=self.work,
            env=self.environment | more,
            capture_output=True,
            text=True,
            errors="replace",
            timeout=900,
            **user,
        )
        if done.returncode != code:
            check(False, f"{program} {' '.join(words)} gave {done.returncode}\n{done.stderr}")
        return done.stdout + done.stderr * (code != 0)

    def json(self, *words: str) -> Any:
        return json.loads(self.run(*words, "--json"))


def commands(install: Install) -> None:
    check(install.run("--version").startswith("phmroi "), "the version")
    check(
        "GNU LESSER" in (install.folder / "THIRD-PARTY-LICENCES.txt").read_text("utf-8"), "licences"
    )
    check(abs(install.json("roi", "example:avionics")["roi"] - 3.14) < 0.1, "roi")
    check("Cost by year" in install.run("compute", "example:two-lrus", "--all"), "tables")
    check("no such file" in install.run("roi", "missing.xml", code=2), "a message for bad input")
    check(install.json("optimize", "example:avionics")["best_value"] > 0, "optimize")
    check(install.json("fault-tree", "lifetime", "example:vessel", "--samples", "50"), "fault-tree")
    fleet = install.json("fleet", "example:squadron", "--samples", "2")
    check(0.5 < fleet["operational_availability"] < 1, "fleet")
    check(
        any(install.work.parent.glob("home/**/*.kernel")), "compiled kernels are kept for the user"
    )
    limit = install.json("requirements", "example:requirements")["long_term"]["limit_exact_data"]
    check(abs(limit - 1 / 3) < 1e-4, "requirements")
    check(
        len(install.json("repair-scenarios", "example:repair-scenarios")["scenarios"]) == 12,
        "repair",
    )
    (install.work / "life.csv").write_text(
        "time,event\n" + "1,1\n2,1\n3,1\n4,1\n5,1\n" + "6,0\n" * 100, "utf-8"
    )
    check(
        abs(install.json("fit", "life.csv", "--distribution", "weibull")["scale"] - 71.8322) < 1e-3,
        "fit",
    )
    check(install.json("fit", "life.csv")["failures"] == 5, "every model of the fit")
    install.run("report", "example:avionics", "-o", "a.pdf", "-o", "a.html", "-o", "a.xlsx")
    check((install.work / "a.pdf").read_bytes().startswith(b"%PDF"), "a PDF report")
    wind = "example:wind-gearbox"
    check(install.json("decide", wind)["recommended"] == "Vibration monitoring", "decide")
    install.run("report", wind, "--brief", "--samples", "1000", "-o", "b.pdf", "-o", "b.xlsx")
    check((install.work / "b.pdf").read_bytes().startswith(b"%PDF"), "a brief")
    check(install.json("plan", "example:plant", "--export", "c.xlsx")["npv"] > 0, "a plan")
    costs = "--planned-cost", "1000", "--failure-cost", "5000", "--lead-time", "10"
    priced = install.json("predictions", "example:pump-predictions", *costs)
    check(priced["models"][0]["cost_rate"] < priced["run_to_failure_rate"], "predictions")
    (install.work / "pair.dft").write_text(
        'toplevel "T"; "T" and "A" "B"; "A" lambda=1e-6; "B" lambda=1e-6;', "utf-8"
    )
    exact = install.json("fault-tree", "unreliability", "pair.dft", "--time", "1")
    check(abs(exact["unreliability"] / 1e-12 - 1) < 1e-5, "an exact tree")
    check(exact["minimal_cut_set_count"] == 1, "its cut sets")


def window(install: Install) -> None:
    screen, server = {}, None
    if sys.platform == "linux":
        xvfb = ["Xvfb", "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp"]
        server = subprocess.Popen(
            xvfb, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True
        )
        assert server.stdout is not None
        screen = {"DISPLAY": f":{server.stdout.readline().strip()}"}
    try:
        began = time.time()
        install.run(program="phmroi-gui", code=0, PHMROI_SELF_TEST=str(install.work), **screen)
    finally:
        if server:
            server.terminate()
            server.wait()
    seen = json.loads((install.work / "window.json").read_text(encoding="utf-8"))
    check(
        seen["platform"] != "offscreen", f"the window, shown after {seen['shown_at'] - began:.2f} s"
    )
    for key in WORKSPACES:
        check(seen[key], f"{key}: {ascii(seen[key])[:80]}")
    check(seen["icon"] and "Tutorial" in seen["help"][0], "the icon and the manual")


def main(built: str) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        install = Install(Path(built), Path(scratch))
        try:
            before = install.listing()
            commands(install)
            window(install)
            check(install.listing() == before, "nothing was written into the install")
        finally:
            install.set_writable(True)


if __name__ == "__main__":
    main(sys.argv[1])
