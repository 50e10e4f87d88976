// should not generate diagnostics
scene.getElementById("camera");
