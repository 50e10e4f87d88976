// should not generate diagnostics
translate("menu.GoToMyInboxNow.title");
