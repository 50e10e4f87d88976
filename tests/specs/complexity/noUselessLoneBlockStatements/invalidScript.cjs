{ topLevelOfAScript(); }
