create temp view staged as
select
    *,
    mig as industry_group
from input_plain;
