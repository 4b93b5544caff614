create temp view staged as
select
    * exclude (solvent_group),
    split_part(input_plain.solvent_group, chr(9), 1) as solvent_group,
    split_part(input_plain.solvent_group, chr(9), 2) as solvent_name
from input_plain;
