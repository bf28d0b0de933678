"""ZIP, 7z and RAR, unpacked in memory. A member's name is only ever a label, never a path to write to."""
