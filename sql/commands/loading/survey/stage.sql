create temp table staged as
select
    * replace (is_synthetic = 'yes' as is_synthetic),
    mig as industry_group
from input_plain;
