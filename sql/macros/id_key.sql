-- An id as it is compared: a spreadsheet turns 00123 into 123, and it is still one facility.
-- Interface: internal
create or replace macro id_key(id) as
upper(ltrim(id, '0'))
