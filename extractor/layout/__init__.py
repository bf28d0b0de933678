"""From a document's blocks to its filings: repair, splitting, and an amendment's edits."""
