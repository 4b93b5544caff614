-- A seed table beneath the inventory that was edited, so that its recorded checksum and sources no
-- longer describe it.
-- Severity: error
-- Remedy: Run `solvent build`, which restores it. Bring values of your own in with `solvent load`.
with shipped as (
    select * from read_csv(
        $path, columns = $types, auto_detect = false, header = true, quote = '"', escape = '"',
        buffer_size = 2100000
    )
),

kept as (
    select {{ names }} from {{ table }}
),

differing as (
    (
        select * from shipped
        except all
        select * from kept
    )
    union all
    (
        select * from kept
        except all
        select * from shipped
    )
)

select '{{ table }} differs from the file that filled it' as detail
from differing
having count(*) > 0
