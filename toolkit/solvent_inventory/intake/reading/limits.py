"""The largest input that is read. A national Census county file is under 0.5 GB unpacked."""

from ...errors import InputError, refusal

MB = 1 << 20
LARGEST_FILE_BYTES = 4096 * MB
LARGEST_WORKBOOK_BYTES = 1024 * MB  # unpacked; a workbook is held in memory
LONGEST_LINE_BYTES = MB
# Real tables pack 5 to 30 times. This stops a runaway archive long before the size limit.
HIGHEST_PACKING_RATIO = 200
ANY_RATIO_BELOW_BYTES = 200 * MB


def most_unpacked_bytes(packed_bytes: int) -> int:
    return min(max(packed_bytes * HIGHEST_PACKING_RATIO, ANY_RATIO_BELOW_BYTES), LARGEST_FILE_BYTES)


def too_large(name: str, what: str, limit_bytes: int) -> InputError:
    return refusal(
        name,
        f"{what} is over the limit of {limit_bytes // MB:,} MB. Check that this is the right "
        "file, or split it",
    )
