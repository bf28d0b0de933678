"""Damage that PDFium would pass over in silence, giving fewer words than the file had."""

import re
import zlib

from extractor.errors import ReadError

_OBJECT = re.compile(rb"\d \d{1,5} obj\b")
_PACKED_STREAM = re.compile(rb"stream(?<!endstream)\r?\n(?=\x78[\x01\x5e\x9c\xda])")
_CHUNK = 1 << 14
_MOST_STREAM_BYTES = 256 << 20


def check_whole(data: bytes) -> None:
    end = data.rfind(b"%%EOF")
    if end < 0 or _OBJECT.search(data, end):
        raise ReadError("the PDF is truncated: its end is missing")


def check_streams(data: bytes) -> None:
    """Unpack each stream of an unencrypted file, pictures aside, for the sake of its checksum."""
    position = 0
    while match := _PACKED_STREAM.search(data, position):
        head = data[max(match.start() - 1000, position) : match.start()].rpartition(b" obj")[2]
        position = match.end()
        if b"/FlateDecode" not in head or re.search(rb"/Subtype\s*/Image", head):
            continue
        end = data.find(b"endstream", position)
        end = len(data) if end < 0 else end
        # Some writers leave the checksum out; the line end after such a stream must not be taken for it.
        body = data[position:end].removesuffix(b"\n").removesuffix(b"\r")
        position = end
        unpacker, size = zlib.decompressobj(), 0
        for start in range(0, len(body), _CHUNK):
            try:
                size += len(unpacker.decompress(body[start : start + _CHUNK]))
            except zlib.error:
                raise ReadError("the PDF is corrupt: part of its content cannot be unpacked") from None
            if size > _MOST_STREAM_BYTES:
                raise ReadError(f"a part of the PDF unpacks to more than the limit of {_MOST_STREAM_BYTES >> 20} MB")
            if unpacker.eof:
                break
