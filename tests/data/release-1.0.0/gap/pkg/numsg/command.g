# The command of the worker.
return [ "/usr/bin/python3", "-P", "-c", "import sys; sys.path.append(sys.argv[1]); from numsg.gap.worker import main; main()", "/usr/lib/python3/site-packages" ];
