ReadPackage("numsg", "gap/worker.gi");
ReadPackage("numsg", "gap/numsg.gi");
ReadPackage("numsg", "gap/sizes.gi");
ReadPackage("numsg", "gap/calls.gi");
ReadPackage("numsg", "gap/table.gi");
