create temp table staged as
with by_step as (
    select
        * exclude (district, county),
        district as dis,
        county as county_fips,
        unnest(['monthly', 'weekly', 'hourly', 'surrogate']) as step,
        unnest([monthly_profile, weekly_profile, hourly_profile, surrogate]) as profile
    from input_plain
)

select * from by_step
where profile is not null;
