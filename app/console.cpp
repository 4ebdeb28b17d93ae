#include "app/console.h"

#include <iostream>

#ifdef _WIN32
#include <QStringDecoder>

#include <qt_windows.h>
#include <shellapi.h>

#include <array>
#else
#include <unistd.h>
#endif

namespace rootlens {

#ifdef _WIN32

namespace {

bool isConsole(HANDLE stream) {
    DWORD mode = 0;
    return GetConsoleMode(stream, &mode) != 0;
}

/// A stream buffer that writes UTF-16 to a console, and UTF-8 to a file or pipe, as other systems do.
class StandardStream : public std::streambuf {
public:
    explicit StandardStream(DWORD which) : stream(GetStdHandle(which)) {
        setp(held.data(), held.data() + held.size());
    }

protected:
    int_type overflow(int_type next) override {
        if (sync() != 0)
            return traits_type::eof();
        return next == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(next));
    }

    int sync() override {
        const QByteArrayView bytes(pbase(), pptr());
        setp(held.data(), held.data() + held.size());
        DWORD done = 0;
        if (bytes.isEmpty() || stream == nullptr)
            return 0;
        if (!isConsole(stream))
            return WriteFile(stream, bytes.data(), static_cast<DWORD>(bytes.size()), &done, nullptr) != 0
                       ? 0
                       : -1;
        const QString text = decode(bytes);
        return WriteConsoleW(stream, text.utf16(), static_cast<DWORD>(text.size()), &done, nullptr) != 0 ? 0
                                                                                                         : -1;
    }

private:
    HANDLE stream;
    std::array<char, 8192> held{};
    QStringDecoder decode{QStringDecoder::Utf8};
};

} // namespace

std::vector<std::string> attachToConsole(int /*argc*/, char** /*argv*/) {
    // AttachConsole() replaces even redirected handles, so those are saved and restored.
    constexpr std::array streams{STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
    const std::array given{GetStdHandle(streams[0]), GetStdHandle(streams[1])};
    AttachConsole(ATTACH_PARENT_PROCESS);
    for (std::size_t i = 0; i < streams.size(); ++i)
        if (const DWORD kind = GetFileType(given[i]); kind == FILE_TYPE_DISK || kind == FILE_TYPE_PIPE ||
                                                      (kind == FILE_TYPE_CHAR && !isConsole(given[i])))
            SetStdHandle(streams[i], given[i]);
    // The buffers are never deleted, because the streams are used until the program exits.
    std::cout.rdbuf(new StandardStream(STD_OUTPUT_HANDLE));
    std::cerr.rdbuf(new StandardStream(STD_ERROR_HANDLE));

    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int i = 1; i < count; ++i)
        words.push_back(QString::fromWCharArray(wide[i]).toStdString());
    LocalFree(static_cast<void*>(wide));
    return words;
}

void detachFromConsole() {
    FreeConsole();
}

void reportFailure(const std::string& cause) {
    if (GetFileType(GetStdHandle(STD_ERROR_HANDLE)) == FILE_TYPE_UNKNOWN)
        MessageBoxW(nullptr, QString::fromStdString(cause).toStdWString().c_str(), L"RootLens", MB_ICONERROR);
    else
        std::cerr << "rootlens: " << cause << '\n';
}

bool errorsGoToTerminal() {
    return isConsole(GetStdHandle(STD_ERROR_HANDLE));
}

#else

std::vector<std::string> attachToConsole(int argc, char** argv) {
    return {argv + 1, argv + argc};
}

void detachFromConsole() {}

void reportFailure(const std::string& cause) {
    std::cerr << "rootlens: " << cause << '\n';
}

bool errorsGoToTerminal() {
    return isatty(STDERR_FILENO) != 0;
}

#endif

} // namespace rootlens
