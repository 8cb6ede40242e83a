"""Asking in words how many faults a coverage rests on."""

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QSpinBox, QWidget

from ...model.techniques import EVIDENCE_IN_WORDS, FAULTS_BEHIND
from ..widgets import ComboBox, label, lay_across

_TIP = "Unless it is certain, the verdicts allow for the doubt, and Pilot says whether to try first"
_USUAL_RECORDS, _MOST_RECORDS = 20, 1_000_000


class EvidenceChooser(QWidget):
    """A list of answers, and a count for one's own records."""

    chosen = Signal()

    def __init__(self, question: str = "") -> None:
        super().__init__()
        self.question = label(question)
        self.words = ComboBox(EVIDENCE_IN_WORDS, "What the coverage rests on", _TIP, letters=16)
        self.count = QSpinBox(minimum=1, maximum=_MOST_RECORDS, suffix=" faults")
        self.count.setAccessibleName("Faults in the records")
        self.count.setKeyboardTracking(False)
        self.count.setValue(_USUAL_RECORDS)
        self.count.hide()
        lay_across(self, self.question, self.words, self.count, None)
        self.words.currentIndexChanged.connect(self._changed)
        self.count.valueChanged.connect(self._changed)

    def evidence(self) -> float | None:
        answer = self.words.currentData()
        return float(self.count.value()) if answer == "records" else FAULTS_BEHIND[answer]

    def show_evidence(self, evidence: float | None) -> None:
        """Records of three faults stay records, though a guess counts for the same."""
        if evidence == self.evidence():
            return
        answer = next((x for x, faults in FAULTS_BEHIND.items() if faults == evidence), "records")
        with QSignalBlocker(self.words), QSignalBlocker(self.count):
            self.words.select(answer)
            if answer == "records":
                self.count.setValue(round(min(evidence or 0, _MOST_RECORDS)))
        self.count.setVisible(answer == "records")

    def _changed(self) -> None:
        self.count.setVisible(self.words.currentData() == "records")
        self.chosen.emit()
