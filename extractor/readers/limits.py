"""How much one input may hold. Each limit is far above any real filing; past one, the input is refused."""

_MIB = 1024 * 1024

# One file on disk, or one member of an archive.
MAX_FILE_BYTES = 512 * _MIB
# All the members of an archive together, nested archives included.
MAX_UNPACKED_BYTES = 2048 * _MIB
MAX_MEMBERS = 20_000
# Archives inside archives, the outermost included.
MAX_NESTING = 5
# Text, HTML, RTF or the XML inside a DOCX: parsing takes many times this much memory.
MAX_MARKUP_BYTES = 256 * _MIB
MAX_PAGES = 10_000


def too_large(what: str, limit: int) -> str:
    """The cause to give when a size limit is passed."""
    return f"{what} is larger than the limit of {limit // _MIB:,} MiB"
