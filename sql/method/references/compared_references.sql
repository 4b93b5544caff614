-- Every reference beside the inventory, or beside each consumer method.
-- Grain: reference, method.
-- Units: short tons a year and a day.
-- Interface: internal
with our_totals as (
    select * from reference_totals('inventory', 'reference_points')
    union all by name
    select * from reference_consumer_totals
)

select * from compare_references('our_totals')
