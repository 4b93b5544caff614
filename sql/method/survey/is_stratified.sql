-- Whether an industry group is sampled by region and size. Each of the others stands alone.
-- Source: Pechan 1996, section II.B.1.
-- Interface: internal
create or replace macro is_stratified(industry_group) as
industry_group in ('1', '2', '3', '4', '5', '6', '7')
