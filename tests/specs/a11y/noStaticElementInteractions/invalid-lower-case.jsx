<span onkeyup={close} />;
