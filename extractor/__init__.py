"""bondterms: Russian bond filings in, term files out."""
