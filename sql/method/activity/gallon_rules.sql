-- The rules as they act on gallons. A ban or another efficiency removes gallons as it does tons. A
-- VOC limit removes none, since the same gallons evaporate, diluted with water.
-- Grain: rule_id.
-- Interface: internal
select * replace (coalesce(control_efficiency, 0) as control_efficiency)
from rule_book
