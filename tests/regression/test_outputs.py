"""Of all valid outputs, the algorithms return the same ones as before, in the same rounds."""

import json

from tests.regression.outputs import PINS, digests


def test_no_output_has_changed():
    pinned = json.loads(PINS.read_text())
    assert digests() == pinned, "valid, but new outputs; if you meant that, run `make pins`"
