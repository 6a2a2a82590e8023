CFLAGS = -O2 -Wall -Wextra

settings: main.o setting.o
	$(CC) $^ -o $@

clean:
	rm -f settings *.o
