`missing comma``before this one`;
