ReadPackage("numsg", "gap/worker.gi");
ReadPackage("numsg", "gap/numsg.gi");
