--  The parent of the packages about Character.
--  RM: A.3.1
package Ada.Characters with Pure is
end Ada.Characters;
