alert("Saved");

if (window.confirm("Delete it?")) erase();
