-- Whether a code passes a filter, which is a list of codes. Null chooses everything.
-- Interface: internal
create or replace macro is_listed(code, codes) as
codes is null or list_contains(codes::varchar[], code)
