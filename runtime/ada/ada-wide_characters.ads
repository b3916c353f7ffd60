--  The parent of the packages about Wide_Character.
--  RM: A.3.1
package Ada.Wide_Characters with Pure is
end Ada.Wide_Characters;
