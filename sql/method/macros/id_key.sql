-- An id as it is compared: a spreadsheet turns 00123 into 123, and it is still one facility.
-- Interface: internal
create or replace macro id_key(id) as
upper(case when starts_with(id, '0') then ltrim(id, '0') else id end)
