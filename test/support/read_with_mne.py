"""Prints what MNE reads from each EDF or BDF file, as one line of JSON. Values are in microvolts."""
import json
import sys

import mne

for path in sys.argv[1:]:
    raw = mne.io.read_raw(path, verbose='error')
    print(json.dumps({
        'labels': raw.ch_names,
        'rate': raw.info['sfreq'],
        'start': raw.info['meas_date'].isoformat(),
        'values': (raw.get_data() * 1e6).tolist(),
        'annotations': [[note['onset'], note['duration'], note['description']] for note in raw.annotations],
    }))
