ReadPackage("numsg", "gap/numsg.gd");
