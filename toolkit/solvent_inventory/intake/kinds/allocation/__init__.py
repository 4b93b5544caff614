"""The inputs that spread annual tons over time, space and compounds."""

from .assignments import PROFILE_ASSIGNMENTS
from .speciation import SPECIATION
from .surrogates import SURROGATES
from .temporal import TEMPORAL_PROFILES

KINDS = (TEMPORAL_PROFILES, PROFILE_ASSIGNMENTS, SURROGATES, SPECIATION)
