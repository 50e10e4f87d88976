/* should not generate diagnostics */
(user?.asserted!).street;
