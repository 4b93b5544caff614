-- The employment in force before the load, so that the summary can say what it takes away.
create temp table employment_before as
select
    year,
    county_fips,
    industry_group
from employment
where employees > 0 and basis <> 'carried';
