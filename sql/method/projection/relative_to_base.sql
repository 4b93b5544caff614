-- A growth index, or the fraction that controls leave, over its value in the base year.
-- Interface: internal
create or replace macro relative_to_base(at_target, at_base) as
case
    when at_target = at_base then 1
    when at_base = 0
        then error(
            'Cannot project from a base year in which a growth index is 0 or a control is 100%. '
            || 'Correct that row, or choose another base year.'
        )
    else at_target / at_base
end
