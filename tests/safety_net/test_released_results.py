"""Seeded commands on released files give the released keys and numbers."""

import json
import shlex
from fnmatch import fnmatchcase

import pytest

from .corrected import CORRECTED_RESULTS
from .released import DATA, WORDING, flattened, recorded

RESULTS = {
    (file.stem, command): result
    for file in sorted(DATA.glob("results/*.json"))
    for command, result in recorded(f"results/{file.stem}").items()
}


def covers(correction, file, command, path):
    files, commands, key, *_ = correction
    is_under = fnmatchcase(path, key) or fnmatchcase(path, f"{key}/*")
    return is_under and fnmatchcase(file, files) and fnmatchcase(command, commands)


def is_same(now, then, share=1e-9):
    if isinstance(then, int | float) and not isinstance(then, bool):
        return now == pytest.approx(then, rel=share, abs=1e-9)
    return now == then


def allows(correction, now, then):
    return len(correction) == 4 or is_same(now, then, share=correction[4])


@pytest.mark.parametrize(("file", "command"), RESULTS)
def test_a_released_result_keeps_its_keys_and_numbers(cli, tmp_path, monkeypatch, file, command):
    monkeypatch.chdir(tmp_path)
    (source,) = (each for each in DATA.glob(f"{file}.*") if each.suffix != ".json")
    code, output, errors = cli(*shlex.split(command), source, "--json")
    assert code == 0, errors
    then, now = list(flattened(RESULTS[file, command])), list(flattened(json.loads(output)))

    keys = {key for _, key, _ in then if not key.endswith("*")}
    lost = sorted(keys - {key for _, key, _ in now})
    assert not lost, f"{file}, {command}: these keys are gone: {lost}"

    values = {path: value for path, _, value in now}
    changed = [
        f"{path}: was {value!r}, is {values.get(path, 'gone')!r}"
        for path, _, value in then
        if not isinstance(value, dict | list)
        and value != WORDING
        and not is_same(values.get(path, "gone"), value)
        and not any(
            covers(each, file, command, path) and allows(each, values.get(path, "gone"), value)
            for each in CORRECTED_RESULTS
        )
    ]
    assert not changed, "\n".join([f"{file}, {command}: {len(changed)} changed", *changed[:40]])


def test_each_correction_names_a_released_result_and_its_reason():
    every = [(*run, path) for run, result in RESULTS.items() for path, _, _ in flattened(result)]
    for correction in CORRECTED_RESULTS:
        assert correction[3].strip()
        assert any(covers(correction, *each) for each in every), correction
